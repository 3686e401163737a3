import type { PDFDocumentProxy } from "unpdf/pdfjs";
import { isIntact } from "./damage.js";

export const MAX_PDF_PAGES = 5000;

const DAMAGED = "this PDF is damaged or cut short. Get the file again";

/** pdf.js hands over each font with this method, which Node 20 lacks. */
function supplyTransfer(): void {
  if ("transferToFixedLength" in ArrayBuffer.prototype) return;
  Object.defineProperty(ArrayBuffer.prototype, "transferToFixedLength", {
    value(this: ArrayBuffer, length: number) {
      return this.slice(0, length);
    },
    configurable: true,
    writable: true,
  });
}

/** With no address for fonts or character maps, no scripting and no `eval`, nothing is fetched or run. */
const TEXT_ONLY = {
  isEvalSupported: false,
  enableXfa: false,
  useWorkerFetch: false,
  useWasm: false,
  useSystemFonts: false,
  disableFontFace: true,
  // Pictures are never unpacked.
  maxImageSize: 0,
  verbosity: 0,
};

/** It throws, with the reason and the cure, for a PDF that cannot be read. The caller destroys the result. */
export async function openPdf(bytes: Uint8Array): Promise<PDFDocumentProxy> {
  if (!isIntact(bytes)) throw new Error(DAMAGED);
  supplyTransfer();
  const { getDocument } = await import("unpdf/pdfjs");
  // pdf.js takes its input away from the caller.
  const loading = getDocument({ ...TEXT_ONLY, data: new Uint8Array(bytes) });
  try {
    const pdf = await loading.promise;
    if (pdf.numPages <= MAX_PDF_PAGES) return pdf;
  } catch (cause) {
    await loading.destroy();
    const isLocked = (cause as Error).name === "PasswordException";
    throw new Error(isLocked ? "this PDF is locked with a password. Save a copy without one" : DAMAGED, {
      cause,
    });
  }
  await loading.destroy();
  throw new Error(`this PDF has more pages than the limit of ${MAX_PDF_PAGES}. Save it in parts`);
}
