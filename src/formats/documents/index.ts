// Books, word processors' files and web pages. Each is read whole, and is not under the cap.
// In a format's folder, loader.ts detects it and stays light. It loads read.ts when a file needs it.
import type { FileLoader } from "../loader.js";
import { docx } from "./docx/loader.js";
import { epub } from "./epub/loader.js";
import { elan, flex } from "./field-texts/loader.js";
import { markdown } from "./markdown/loader.js";
import { odt } from "./odt/loader.js";
import { pdf } from "./pdf/loader.js";
import { usfm, usx } from "./scripture/loader.js";
import { webPage } from "./web-page/loader.js";
import { wrapped } from "./wrapped/loader.js";

export const DOCUMENT_LOADERS: FileLoader[] = [
  pdf,
  epub,
  docx,
  odt,
  usfm,
  usx,
  elan,
  flex,
  webPage,
  markdown,
  wrapped,
];
