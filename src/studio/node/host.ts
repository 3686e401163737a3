// The engine's host in Node: the working folder, threads, Wikimedia and espeak-ng.
import { existsSync } from "node:fs";
import { open, readdir, readFile, rm, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { codeOf, fileError, UsageError } from "../../core/errors.js";
import { SHIPPED_RULES } from "../../core/rules/files/files.js";
import { HttpClient } from "../../node/http/client.js";
import { localSources } from "../../node/input/files.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { identityOf, lookAt } from "../../node/output/identity.js";
import { espeakPronouncer } from "../../node/results/espeak.js";
import { DISK } from "../../node/rule-files/load.js";
import { nodeHost } from "../../node/threads/host.js";
import { threadsOf } from "../../node/threads/threads.js";
import { downloadDump } from "../../services/wikimedia/download.js";
import { findDump } from "../../services/wikimedia/dumps.js";
import type { StudioFiles, StudioHost } from "../engine/host.js";
import { ownPath } from "../engine/stored/json-file.js";
import { UPLOAD_LIMIT } from "../protocol.js";
import { WORDING } from "../wording.js";

export interface HostOptions {
  /** For the download of a Wikipedia. */
  contact?: string;
  dumpsUrl?: string;
  plugins?: string[];
}

/** Whether `path` is `folder`, or lies in it. */
export function liesIn(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** From the working folder, where that is possible: so it reads well, and survives a move of the folder. */
export const shortPath = (path: string) =>
  liesIn(".", path) ? relative(".", path).replaceAll(sep, "/") : resolve(path);

const failing = (path: string) => (error: unknown) => Promise.reject(fileError(path, error));

const FOLDER_FILES: StudioFiles = {
  async stat(path) {
    const found = await stat(path).catch(() => undefined);
    return found && { size: found.size, modified: found.mtimeMs };
  },
  list: async (folder) =>
    (await readdir(folder).catch(() => [])).filter((name) => !/^\.|^~\$|\.(partial|lock)$/.test(name)).sort(),
  read: (path) =>
    readFile(path).catch((error: unknown) => (codeOf(error) === "ENOENT" ? undefined : failing(path)(error))),
  sources: localSources,
  write: (path, data) => writeFileAtomic(path, data instanceof Blob ? data.stream() : data),
  async append(path, text) {
    const file = await open(path, "a").catch(failing(path));
    await file
      .appendFile(text)
      .then(() => file.datasync())
      .catch(failing(path))
      .finally(() => file.close());
  },
  remove: (path) => rm(path, { recursive: true, force: true }).catch(failing(path)),
};

const isShipped = (folder: string) => identityOf(folder) === identityOf(SHIPPED_RULES);

/** In a checkout of Sayable, `rules` holds the shipped ones, which are not edited. */
function rulePlaces(named?: string): string[] {
  if (named === undefined) return isShipped("rules") ? [ownPath("rules")] : ["rules", join("src", "rules")];
  const isFile = lookAt(named)?.isFile() ?? /\.toml$/i.test(named);
  if ((named === "shipped" && !existsSync(named)) || isShipped(isFile ? dirname(named) : named))
    throw new UsageError(WORDING.server.shippedFolder(named));
  return [named];
}

export async function createFolderHost({ contact, dumpsUrl, plugins }: HostOptions): Promise<StudioHost> {
  return {
    files: FOLDER_FILES,
    ruleFiles: DISK,
    rulePlaces,
    plugins,
    runner: await nodeHost([], plugins),
    startJudge: threadsOf(new URL("./judging-thread.js", import.meta.url)),
    uploadLimit: UPLOAD_LIMIT,
    contact,
    pronouncer: (language, onNotice) =>
      espeakPronouncer({ language, onNotice }).catch((cause: unknown) => {
        throw new UsageError(WORDING.server.noPhonemes, { cause });
      }),

    /** Does what `fetch dump` does. A download that was stopped goes on. */
    async fetchWikipedia({ language, contact, folder }, { signal, onProgress, onNotice, onRetry }) {
      const client = new HttpClient({ contact, signal, onNotice: onRetry, onWarning: onNotice });
      try {
        const dump = await findDump(client, { language, dumpsUrl });
        const target = join(folder, `${dump.database}-${dump.date}`);
        const paths: string[] = [];
        for await (const path of downloadDump(client, dump, target, { onProgress, onNotice }))
          paths.push(shortPath(path));
        return paths;
      } finally {
        await client.close();
      }
    },
  };
}
