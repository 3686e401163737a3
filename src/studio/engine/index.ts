// The studio without its page and its host. Whatever carries the page's requests calls these four things.
import { messageOf, SayableError, UsageError } from "../../core/errors.js";
import type { Source } from "../../formats/bytes/source.js";
import { WORDING } from "../wording.js";
import { handlersOf } from "./calls.js";
import type { StudioHost } from "./host.js";
import { withoutJargon, withShortPaths } from "./plain-words.js";
import { type RequestFields, textField } from "./requests.js";
import { type StartChoice, Studio } from "./studio.js";

/** Each rejects with a SayableError whose message is for the user. Its cause is set if the fault is ours. */
export interface Engine {
  /** One of `StudioCalls`. The fields are checked, and the answer is plain JSON. */
  call(name: string, fields: unknown): Promise<unknown>;
  /** `target` is an `UploadTarget`. */
  upload(target: RequestFields, name: string, chunks: AsyncIterable<Uint8Array>): Promise<void>;
  /** A file that `make` has named. */
  download(name: string): Promise<Source>;
  close(): Promise<void>;
}

/** Whoever edits the rule file needs to hear of its keys. */
const ABOUT_KEYS = ["save", "draft"];

async function worded<Result>(job: () => Result | Promise<Result>, reword = withoutJargon): Promise<Result> {
  try {
    return await job();
  } catch (error) {
    if (error instanceof SayableError) throw new UsageError(reword(error.message));
    throw new SayableError(WORDING.server.unexpected((error as Error).stack ?? messageOf(error)), {
      cause: error,
    });
  }
}

export async function startEngine(host: StudioHost, named?: StartChoice): Promise<Engine> {
  const studio = await Studio.start(host, named);
  const handlers = new Map(Object.entries(handlersOf(studio)));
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
    upload: (target, name, chunks) =>
      worded(() =>
        target.as === "sheet"
          ? studio.project.results.withSheets(textField(target, "run"), (sheets) =>
              sheets.bringBack(name, chunks),
            )
          : studio.shelf.upload(name, chunks),
      ),
    download: (name) => worded(() => studio.project.results.download(name)),
    close: () => studio.close(),
  };
}
