// All that the engine needs of the place where it runs. studio/node/host.ts is the host of `sayable studio`,
// and studio/browser/engine-worker.ts that of the web page.
import type { RuleFiles } from "../../core/rules/files/files.js";
import type { Source } from "../../formats/bytes/source.js";
import type { Host } from "../../tasks/run/host.js";
import type { StartWorker } from "../../tasks/run/pool.js";
import type { Pronouncer } from "../../tasks/select/options.js";
import type { WorkHooks } from "./background.js";

/** Paths go from the studio's folder, with slashes. A failure is a SayableError that names the path. */
export interface StudioFiles {
  /** Of a file or a folder. None if nothing is there. */
  stat(path: string): Promise<{ size: number; modified: number } | undefined>;
  /** The names in a folder, sorted. None if it is no folder. */
  list(folder: string): Promise<string[]>;
  /** A small file, whole. None if it is not there. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** A file, or all files of a folder, to be read in stretches. Each is named by its path, and has a `stamp`. */
  sources(path: string): Promise<Source[]>;
  /** Makes the folders. The file changes only when all is written. */
  write(path: string, data: string | Uint8Array | Blob | AsyncIterable<string | Uint8Array>): Promise<void>;
  /** To a file that exists. */
  append(path: string, text: string): Promise<void>;
  /** A file, or a folder with all in it. It need not exist. */
  remove(path: string): Promise<void>;
}

export interface StudioHost {
  files: StudioFiles;
  /** The same files and the shipped ones, as `ruleFilesIn` gives them. */
  ruleFiles: RuleFiles;
  /** Where the user's rule file is looked for. A new one goes into the first. `named` is what --rules gave. */
  rulePlaces(named?: string): string[];
  /** Runs the steps of tasks over the texts. */
  runner: Host;
  /** Starts a worker that calls `serveJudging`. */
  startJudge: StartWorker;
  /** The most bytes of a dropped file. */
  uploadLimit: number;

  // What a host may lack.

  /** Their checks join the rules. Their loaders are the runner's. */
  plugins?: string[];
  /** Downloads a language's Wikipedia into a folder, and gives the paths of its files. */
  fetchWikipedia?(
    query: { language: string; contact: string; folder: string },
    hooks: WorkHooks,
  ): Promise<string[]>;
  /** What the field for Wikimedia's contact address starts with. */
  contact?: string;
  /** For a selection by sounds. */
  pronouncer?(language: string, onNotice: (message: string) => void): Promise<Pronouncer>;
}
