import { messageOf, SayableError } from "../../core/errors.js";
import { percentDecoded } from "../../node/http/url.js";
import { isLanguageCode } from "../wikimedia/wiki.js";
import { type ArticleRequest, NoArticle } from "./articles.js";

export interface ServerReply {
  status: number;
  body: string | Uint8Array;
  /** Default: plain text. */
  type?: string;
  headers?: Record<string, string>;
}

type ArticleSource = (request: Pick<ArticleRequest, "language" | "title" | "format">) => Promise<Uint8Array>;

const ENDINGS = {
  txt: { format: "txt", type: "text/plain" },
  md: { format: "markdown", type: "text/markdown" },
  json: { format: "json", type: "application/json" },
} as const;

const ARTICLE_PATH = /^\/([^/]*)\/(.+)\.(txt|md|json)$/;
const USAGE = "Ask for /LANG/TITLE.txt, .md or .json, as in /en/Chess.txt.\n";
/** MediaWiki's own limit. */
const MAX_TITLE_BYTES = 255;
/** At the polite pace, these take about twenty seconds. */
const MAX_WAITING = 60;

/** Answers a method and a request's path. The path gives a language code and a title, and never an address. */
export function createRouter(read: ArticleSource): (method: string, target: string) => Promise<ServerReply> {
  let waiting = 0;
  return async (method, target): Promise<ServerReply> => {
    if (method !== "GET" && method !== "HEAD")
      return { status: 405, body: USAGE, headers: { allow: "GET, HEAD" } };
    const path = target.split("?", 1)[0]!;
    if (path === "/healthz") return { status: 200, body: "ok\n" };
    const [, language = "", name = "", ending] = ARTICLE_PATH.exec(path) ?? [];
    if (!ending) return { status: path === "/" ? 200 : 404, body: USAGE };
    if (!isLanguageCode(language)) return { status: 400, body: `This is not a language code. ${USAGE}` };
    const title = percentDecoded(name).replaceAll("_", " ");
    if (Buffer.byteLength(title) > MAX_TITLE_BYTES) return { status: 400, body: "No title is so long.\n" };
    if (waiting >= MAX_WAITING)
      return {
        status: 503,
        body: "Too many requests are waiting. Try again later.\n",
        headers: { "retry-after": "20" },
      };

    const { format, type } = ENDINGS[ending as keyof typeof ENDINGS];
    waiting++;
    try {
      return { status: 200, body: await read({ language, title, format }), type };
    } catch (error) {
      if (!(error instanceof SayableError)) throw error;
      return { status: error instanceof NoArticle ? 404 : 502, body: `${messageOf(error)}\n` };
    } finally {
      waiting--;
    }
  };
}
