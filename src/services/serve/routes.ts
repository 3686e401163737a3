import { Hono } from "hono";
import { SayableError } from "../../core/errors.js";
import { isLanguageCode } from "../wikimedia/wiki.js";
import { type ArticleRequest, NoArticle } from "./articles.js";

type ArticleSource = (request: Pick<ArticleRequest, "language" | "title" | "format">) => Promise<string>;

const ENDINGS = {
  txt: { format: "txt", type: "text/plain" },
  md: { format: "markdown", type: "text/markdown" },
  json: { format: "json", type: "application/json" },
} as const;

const USAGE = "Ask for /LANG/TITLE.txt, .md or .json, as in /en/Chess.txt.\n";
/** MediaWiki's own limit. */
const MAX_TITLE_BYTES = 255;
/** At the polite pace, these take about twenty seconds. */
const MAX_WAITING = 60;

/** A path gives a language code and a title, and never an address. */
export function articleRoutes(read: ArticleSource, onWarning?: (message: string) => void): Hono {
  let waiting = 0;
  return new Hono()
    .use(async (context, next) => {
      // An article's text must never be taken for a web page.
      context.header("x-content-type-options", "nosniff");
      await next();
    })
    .get("/", (context) => context.text(USAGE))
    .get("/healthz", (context) => context.text("ok\n"))
    .get("/:language/:name{.+\\.(?:txt|md|json)}", async (context) => {
      const { language, name } = context.req.param();
      const dot = name.lastIndexOf(".");
      const title = name.slice(0, dot).replaceAll("_", " ");
      const { format, type } = ENDINGS[name.slice(dot + 1) as keyof typeof ENDINGS];
      if (!isLanguageCode(language)) return context.text(`This is not a language code. ${USAGE}`, 400);
      if (Buffer.byteLength(title) > MAX_TITLE_BYTES) return context.text("No title is so long.\n", 400);
      if (waiting >= MAX_WAITING)
        return context.text("Too many requests are waiting. Try again later.\n", 503, {
          "retry-after": "20",
        });
      waiting++;
      const text = await read({ language, title, format }).finally(() => waiting--);
      return context.body(text, 200, { "content-type": `${type}; charset=utf-8` });
    })
    .get("*", (context) => context.text(USAGE, 404))
    .all("*", (context) => context.text(USAGE, 405, { allow: "GET, HEAD" }))
    .onError((error, context) => {
      if (error instanceof SayableError)
        return context.text(`${error.message}\n`, error instanceof NoArticle ? 404 : 502);
      onWarning?.(`${context.req.path}: an unexpected error: ${error.stack}`);
      return context.text("An unexpected error. The server's log has more.\n", 500);
    });
}
