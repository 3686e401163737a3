import { open } from "node:fs/promises";
import { TEMPLATE_FILE_START } from "../../formats/bytes/source.js";
import { fileError, UsageError } from "../../core/errors.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import type { ReadOptions } from "../input/inputs.js";
import { collectTemplates, type TemplateTally } from "./collect.js";
import { storeOfFile, templateFileOf } from "./file.js";
import { ensureTemplateFile } from "./make.js";
import { warningOfOtherDump } from "./origin.js";

/** Buffers are searched with 32-bit offsets. */
const MAX_BYTES = 2_000_000_000;

export interface TemplateOptions {
  /** A file of the wiki's templates, to expand them. If it is not there, it is made from the inputs first. */
  templates?: string;
}

function sharedBytes(path: string, size: number): Uint8Array {
  if (size <= MAX_BYTES) return new Uint8Array(new SharedArrayBuffer(size));
  throw new UsageError(`${path}: these templates take over 2 GB, which is the limit. Leave out --templates.`);
}

/** None for a file in another format. */
async function readOwnFile(path: string): Promise<Uint8Array | undefined> {
  const refuse = (error: unknown) => Promise.reject(fileError(path, error));
  const file = await open(path).catch(refuse);
  try {
    const { buffer: head } = await file.read(Buffer.alloc(2 * TEMPLATE_FILE_START.length), { position: 0 });
    if (!head.includes(TEMPLATE_FILE_START)) return undefined;
    const bytes = sharedBytes(path, (await file.stat()).size);
    for (let done = 0, last = -1; done < bytes.length && last !== 0; done += last) {
      last = (await file.read(bytes, done, bytes.length - done, done)).bytesRead;
    }
    return bytes;
  } catch (error) {
    return refuse(error);
  } finally {
    await file.close();
  }
}

/** Reads WikiExtractor's template file, or any dump or export, into the form of our own. */
async function convertOtherFile(
  path: string,
  { threads, signal }: Partial<ReadOptions>,
): Promise<Uint8Array> {
  const tally: TemplateTally = { count: 0, skipped: 0 };
  const loaders = [new URL("./wikiextractor-loader.js", import.meta.url)];
  const parts: Buffer[] = [];
  const lines = collectTemplates({ inputs: [path], loaders, threads, signal }, tally);
  const refusal = `${path}: this file holds no templates that can be read. After --templates, name one that does, or a new one to be made.`;
  try {
    for await (const text of templateFileOf(lines, tally)) parts.push(Buffer.from(text));
  } catch (error) {
    // The advice for an input of unknown format names flags that do not apply to this file.
    throw error instanceof UsageError && tally.count === 0
      ? new UsageError(refusal, { cause: error })
      : error;
  }
  if (tally.count === 0) throw new UsageError(refusal);
  const bytes = sharedBytes(
    path,
    parts.reduce((sum, { length }) => sum + length, 0),
  );
  parts.reduce((at, part) => at + part.copy(bytes, at), 0);
  return bytes;
}

/** The templates of a file that is there. */
export async function readTemplates(
  path: string,
  options: Partial<ReadOptions> = {},
): Promise<TemplateStore> {
  return storeOfFile(path, (await readOwnFile(path)) ?? (await convertOtherFile(path, options)));
}

/** The templates that the options ask for, if any. A file that is there is only ever read. */
export async function openTemplates(
  options: ReadOptions & TemplateOptions,
): Promise<TemplateStore | undefined> {
  const { templates: path, onNotice, onInfo } = options;
  if (path === undefined) return undefined;
  await ensureTemplateFile(path, options);
  const own = await readOwnFile(path);
  const { inputs, ...store } = storeOfFile(path, own ?? (await convertOtherFile(path, options)));
  onInfo?.(`Templates: ${path} (${store.keys.length.toLocaleString("en")})`);
  if (store.keys.length === 0) {
    onNotice?.(
      `Warning: ${path} holds no templates, as the input that it was made from had none. ` +
        "To have them, delete it and run once on the wiki's whole pages-articles dump.",
    );
  } else if (own && onNotice) {
    const warning = await warningOfOtherDump(path, inputs, options);
    if (warning) onNotice(warning);
  }
  return store;
}

/** The same for a pass before the extraction, which will itself say what they are. */
export const openTemplatesQuietly = (options: ReadOptions & TemplateOptions) =>
  openTemplates({ ...options, onInfo: undefined, onNotice: undefined });
