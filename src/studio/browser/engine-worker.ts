// The engine and its host in a browser: storage in place of the folder, and workers in place of threads.
import { messageOf } from "../../core/errors.js";
import { ruleFilesIn } from "../../formats/rule-files.js";
import type { StudioFiles, StudioHost } from "../engine/host.js";
import { type Engine, startEngine } from "../engine/index.js";
import { type StudioState, UPLOAD_LIMIT, type UploadTarget } from "../protocol.js";
import { helpersAt } from "./helpers.js";
import { BrowserFiles, inPieces, type Unstored } from "./storage.js";

/** The first message. */
export interface EngineSetup {
  storageName: string;
  unstored: Unstored;
  taskWorker: string;
  judgingWorker: string;
}

export type EngineRequest =
  { call: string; fields: object } | { upload: File; target: UploadTarget } | { download: string };

export type EngineReply = { id: string } & ({ answer: unknown } | { refusal: string });

/** Each holds the rules and the text that it is at, and a phone has more cores than memory. */
const MOST_WORKERS = 4;
const MILLISECONDS_BETWEEN_LOOKS = 50;
const NEED_NO_TEXT = ["state", "cancel", "languages"];

function hostOf(files: StudioFiles, { taskWorker, judgingWorker }: EngineSetup): StudioHost {
  return {
    files,
    ruleFiles: ruleFilesIn({
      list: (folder) => files.list(folder).then((names) => (names.length > 0 ? names : undefined)),
      sizeOf: async (path) => (await files.stat(path))?.size,
      async *read(path) {
        yield* (await files.sources(path))[0]!.read();
      },
    }),
    rulePlaces: (named = "rules") => [named],
    runner: {
      cores: Math.min(navigator.hardwareConcurrency, MOST_WORKERS),
      startWorker: helpersAt(taskWorker),
    },
    startJudge: helpersAt(judgingWorker),
    uploadLimit: UPLOAD_LIMIT,
  };
}

async function start(setup: EngineSetup): Promise<Engine> {
  const files = await BrowserFiles.open(setup.storageName, setup.unstored, (unstored) =>
    postMessage({ unstored }),
  );
  return startEngine(hostOf(files, setup));
}

/** The engine starts anew with the page, whose calls are about the text that was open. */
async function lastTextOpened(engine: Engine): Promise<void> {
  for (;;) {
    const { project, work } = (await engine.call("state", {})) as StudioState;
    if (project || !work) return;
    await new Promise((resume) => setTimeout(resume, MILLISECONDS_BETWEEN_LOOKS));
  }
}

function serve(setup: EngineSetup): void {
  const started = start(setup);
  const opened = started.then(lastTextOpened).catch(() => undefined);

  async function answer(request: EngineRequest): Promise<unknown> {
    const engine = await started;
    if (!("call" in request && NEED_NO_TEXT.includes(request.call))) await opened;
    if ("call" in request) return engine.call(request.call, request.fields);
    if ("upload" in request) return engine.upload(request.target, request.upload.name, request.upload);
    const pieces: Blob[] = [];
    for await (const piece of inPieces((await engine.download(request.download)).read())) pieces.push(piece);
    // A report is a web page, which must never run as one of this site's.
    return new Blob(pieces, { type: "application/octet-stream" });
  }

  onmessage = ({ data: { id, request } }: MessageEvent<{ id: string; request: EngineRequest }>) =>
    answer(request).then(
      (answer) => postMessage({ id, answer } satisfies EngineReply),
      (error: unknown) => postMessage({ id, refusal: messageOf(error) } satisfies EngineReply),
    );
}

onmessage = ({ data }: MessageEvent<EngineSetup>) => serve(data);
