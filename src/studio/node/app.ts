import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { UsageError } from "../../core/errors.js";
import type { Engine } from "../engine/index.js";
import { UPLOAD_LIMIT } from "../protocol.js";
import { WORDING } from "../wording.js";
import { onlyWithToken, strictHeaders, type StudioEnv } from "./access.js";
import { pageRoutes } from "./page-files.js";

/** The largest call holds a rule file. */
const CALL_LIMIT = 4_000_000;

/** The other end of page/served.ts. */
export function createStudioApp(engine: Engine, token: string): Hono<StudioEnv> {
  const app = new Hono<StudioEnv>();
  app.use(strictHeaders, onlyWithToken(token));
  app.route("/", pageRoutes(token));

  const onError = (context: Context) => context.text(WORDING.server.callTooLarge(CALL_LIMIT), 413);
  app.post("/api/:name", bodyLimit({ maxSize: CALL_LIMIT, onError }), async (context) => {
    const fields: unknown = await context.req.json().catch(() => undefined);
    return context.json((await engine.call(context.req.param("name"), fields)) as null);
  });

  app.put("/upload", async (context) => {
    const { req } = context;
    const { incoming } = context.env;
    const [name, size] = [req.query("name") ?? "", Number(req.header("Content-Length"))];
    if (size > UPLOAD_LIMIT) throw new UsageError(WORDING.setup.tooLarge(name, UPLOAD_LIMIT));
    try {
      await engine.upload(req.query(), name, incoming.iterator({ destroyOnReturn: false }));
    } finally {
      // A browser reads the answer only when it has sent all.
      if (size > 0) await finished(incoming.resume()).catch(() => undefined);
    }
    return context.json(null);
  });

  // A report is a web page, which must never run as one of the studio's.
  app.get("/download", async (context) => {
    const name = context.req.query("name") ?? "";
    const file = Readable.from((await engine.download(name)).read());
    return context.body(Readable.toWeb(file) as ReadableStream, 200, {
      "Content-Type": "application/octet-stream",
      "Content-Disposition": `attachment; filename="${name}"`,
    });
  });

  app.onError((error, context) => context.text(error.message, error instanceof UsageError ? 400 : 500));
  return app;
}
