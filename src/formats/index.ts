import { actionApi } from "./wiki/action-api.js";
import { cirrus } from "./wiki/cirrus.js";
import { DOCUMENT_LOADERS } from "./documents/index.js";
import { subtitles } from "./documents/subtitles/loader.js";
import { enterprise } from "./wiki/enterprise.js";
import { html } from "./wiki/html.js";
import { huggingfaceJson } from "./wiki/huggingface.js";
import { lines } from "./lines.js";
import type { Loader } from "./loader.js";
import { mediawikiContentJson } from "./wiki/mediawiki-content.js";
import { mediawikiXml } from "./wiki/mediawiki-xml.js";
import { megawika } from "./wiki/megawika.js";
import { csv, WORKBOOKS } from "./tables/sheets.js";
import { tatoeba } from "./tables/tatoeba.js";
import { wikiextractorDoc, wikiextractorJson } from "./wiki/wikiextractor.js";

/** The first capped one that detects an input reads it, else the first other. A loader imports its dependencies only when it reads. */
export const LOADERS: Loader[] = [
  mediawikiXml,
  wikiextractorDoc,
  html,
  actionApi,
  cirrus,
  megawika,
  mediawikiContentJson,
  enterprise,
  huggingfaceJson,
  wikiextractorJson,
  ...WORKBOOKS,
  tatoeba,
  // SubStation's rows have commas too.
  subtitles,
  csv,
  ...DOCUMENT_LOADERS,
  lines,
];
