import { type Chunks, type Gap, isGap } from "./chunks.js";

const NEWLINE = Buffer.from("\n");

/** A web page may have no other name than its file's, and no mark at its start. This comment gives it both. */
export const PAGE_MARK = "<!--archived-page ";
const pageMark = (name: string) => Buffer.from(`${PAGE_MARK}${name.replace(/[<>\n]/g, " ")}-->\n`);

/** The files of a tar archive, one after the other. Hidden ones, such as macOS adds, are left out. */
export async function* untar(chunks: Chunks): Chunks {
  const archive = (await import("tar-stream")).extract();
  let output: Uint8Array[] = [];
  let wake = () => {};
  let broken = false;
  archive.on("entry", ({ name, type }, content, next) => {
    const wanted = type === "file" && !/(^|\/)\.[^./]/.test(name);
    let lineOpen = false;
    if (wanted && /\.x?html?$/i.test(name)) output.push(pageMark(name));
    content.on("data", (chunk) => {
      if (!wanted) return;
      const data = chunk as Uint8Array;
      output.push(data);
      lineOpen = data.at(-1) !== NEWLINE[0];
    });
    content.on("error", () => undefined);
    content.on("end", () => {
      if (lineOpen) output.push(NEWLINE);
      next();
    });
  });
  archive.on("error", () => (broken = true));
  for (const event of ["drain", "close"]) archive.on(event, () => wake());

  /** `write` says whether the archive can take more at once; otherwise it will call. */
  async function* settle(write: () => boolean) {
    await new Promise<void>((resolve) => {
      wake = resolve;
      if (write()) setImmediate(resolve);
    });
    const ready = output;
    output = [];
    yield* ready;
  }
  try {
    let gap: Gap | undefined;
    for await (const chunk of chunks) {
      if (isGap(chunk)) gap = chunk;
      else yield* settle(() => broken || archive.write(chunk));
      if (gap || broken) break;
    }
    yield* settle(() => {
      if (!broken) archive.end(undefined);
      return broken;
    });
    if (gap || broken) yield gap ?? { damage: "the tar archive is damaged or cut short" };
  } finally {
    archive.destroy();
  }
}
