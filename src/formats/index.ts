import { UsageError } from "../core/errors.js";
import { actionApi } from "./wiki/action-api.js";
import { cirrus } from "./wiki/cirrus.js";
import { DOCUMENT_LOADERS } from "./documents/index.js";
import { enterprise } from "./wiki/enterprise.js";
import { html } from "./wiki/html.js";
import { huggingfaceJson } from "./wiki/huggingface.js";
import { lines } from "./lines.js";
import type { Loader } from "./loader.js";
import { mediawikiContentJson } from "./wiki/mediawiki-content.js";
import { mediawikiXml } from "./wiki/mediawiki-xml.js";
import { megawika } from "./wiki/megawika.js";
import { parquet } from "../node/input/parquet.js";
import { csv, xlsx } from "./tables/sheets.js";
import { tatoeba } from "./tables/tatoeba.js";
import { wikiextractorDoc } from "./wiki/wikiextractor-doc.js";
import { wikiextractorJson } from "./wiki/wikiextractor-json.js";

/** The first capped one that detects an input reads it, else the first other. A loader imports its dependencies only when it reads. */
export const LOADERS: Loader[] = [
  parquet,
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
  xlsx,
  tatoeba,
  csv,
  ...DOCUMENT_LOADERS,
  lines,
];

/** A loader, or the URL of a module whose default export is one. Only a module can be loaded in threads. */
export type OwnLoader = Loader | URL | string;

export const isModule = (loader: OwnLoader): loader is URL | string =>
  typeof loader === "string" || loader instanceof URL;

/** A program's own loaders, then ours. */
export async function allLoaders(own: OwnLoader[] = []): Promise<Loader[]> {
  const load = async (loader: OwnLoader) => {
    const loaded = isModule(loader)
      ? ((await import(String(loader))) as { default?: Loader }).default
      : loader;
    if (loaded?.name && typeof loaded.detect === "function") return loaded;
    throw new UsageError(
      `${isModule(loader) ? String(loader) : "loaders"}: a loader needs a name and a detect function.`,
    );
  };
  return [...(await Promise.all(own.map(load))), ...LOADERS];
}
