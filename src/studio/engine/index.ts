// The studio without its page and its host. Whatever carries the page's requests calls these four things.
import { isNotLoaded, messageOf, SayableError, UsageError } from "../../core/errors.js";
import { blobSource, type Source } from "../../formats/bytes/source.js";
import { WORDING } from "../wording.js";
import { handlersOf } from "./calls.js";
import type { StudioHost } from "./host.js";
import { withoutJargon, withShortPaths } from "./plain-words.js";
import { ProjectZips } from "./project-zip/index.js";
import { type RequestFields, textField } from "./requests.js";
import { type StartChoice, Studio } from "./studio.js";
import type { Upload } from "./texts/shelf.js";

/** Each rejects with a SayableError whose message is for the user. Its cause is set if the fault is ours. */
export interface Engine {
  /** One of `StudioCalls`. The fields are checked, and the answer is plain JSON. */
  call(name: string, fields: unknown): Promise<unknown>;
  /** `target` is an `UploadTarget`. */
  upload(target: RequestFields, name: string, upload: Upload): Promise<void>;
  /** A file that `make` or `saveProject` has named. */
  download(name: string): Promise<Source>;
  close(): Promise<void>;
}

/** Whoever edits the rule file needs to hear of its keys. */
const ABOUT_KEYS = ["save", "draft"];

async function worded<Result>(job: () => Result | Promise<Result>, reword = withoutJargon): Promise<Result> {
  try {
    return await job();
  } catch (error) {
    if (error instanceof SayableError || isNotLoaded(error)) throw new UsageError(reword(messageOf(error)));
    throw new SayableError(WORDING.server.unexpected((error as Error).stack ?? messageOf(error)), {
      cause: error,
    });
  }
}

export async function startEngine(host: StudioHost, named?: StartChoice): Promise<Engine> {
  const studio = await Studio.start(host, named);
  const zips = new ProjectZips(studio);
  const handlers = new Map(Object.entries(handlersOf(studio, zips)));
  return {
    call: (name, fields) =>
      worded(
        async () => {
          const handle = handlers.get(name);
          if (!handle || typeof fields !== "object" || fields === null)
            throw new UsageError(WORDING.server.badRequest(handle ? "JSON" : "name"));
          return (await handle(fields as RequestFields)) ?? null;
        },
        ABOUT_KEYS.includes(name) ? withShortPaths : undefined,
      ),
    upload: (target, name, upload) =>
      worded(() => {
        if (target.as === "project") return zips.open(name, upload);
        if (target.as !== "sheet") return studio.shelf.upload(name, upload);
        return studio.project.results.withSheets(textField(target, "run"), (sheets) =>
          sheets.bringBack(name, upload instanceof Blob ? blobSource(name, upload).read() : upload),
        );
      }),
    download: (name) => worded(() => zips.download(name) ?? studio.project.results.download(name)),
    close: () => studio.close(),
  };
}
