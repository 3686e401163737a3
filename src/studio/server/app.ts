import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { messageOf, SayableError, UsageError } from "../../core/errors.js";
import type { Studio } from "../studio.js";
import { requireUploadSize } from "../texts/shelf.js";
import { WORDING } from "../wording.js";
import { onlyWithToken, strictHeaders, type StudioEnv } from "./access.js";
import { handlersOf } from "./calls.js";
import { pageRoutes } from "./page-files.js";
import type { RequestFields } from "./requests.js";

/** The largest call holds a rule file. */
const CALL_LIMIT = 4_000_000;

async function fieldsOf(context: Context): Promise<RequestFields> {
  const fields: unknown = await context.req.json().catch(() => undefined);
  if (typeof fields === "object" && fields !== null) return fields as RequestFields;
  throw new UsageError(WORDING.server.badRequest("JSON"));
}

export function createStudioApp(studio: Studio, token: string): Hono<StudioEnv> {
  const app = new Hono<StudioEnv>();
  app.use(strictHeaders, onlyWithToken(token));
  app.route("/", pageRoutes(token));

  const onError = (context: Context) => context.text(WORDING.server.callTooLarge(CALL_LIMIT), 413);
  for (const [name, handle] of Object.entries(handlersOf(studio))) {
    app.post(`/api/${name}`, bodyLimit({ maxSize: CALL_LIMIT, onError }), async (context) =>
      context.json((await handle(await fieldsOf(context))) ?? null),
    );
  }

  app.put("/upload", async (context) => {
    const { req } = context;
    const { incoming } = context.env;
    const [name, size] = [req.query("name") ?? "", Number(req.header("Content-Length"))];
    requireUploadSize(name, size);
    try {
      await studio.shelf.upload(name, incoming.iterator({ destroyOnReturn: false }));
    } finally {
      // A browser reads the answer only when it has sent all.
      if (size > 0) await finished(incoming.resume()).catch(() => undefined);
    }
    return context.json(null);
  });

  // A report is a web page, which must never run as one of the studio's.
  app.get("/download", (context) => {
    const name = context.req.query("name") ?? "";
    const file = createReadStream(studio.project.results.pathOf(name));
    return context.body(Readable.toWeb(file) as ReadableStream, 200, {
      "Content-Type": "application/octet-stream",
      "Content-Disposition": `attachment; filename="${name}"`,
    });
  });

  app.onError((error, context) =>
    error instanceof SayableError
      ? context.text(studio.folder.shortIn(error.message), 400)
      : context.text(WORDING.server.unexpected(error.stack ?? messageOf(error)), 500),
  );
  return app;
}
