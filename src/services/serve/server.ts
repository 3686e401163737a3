import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { codeOf, messageOf, UsageError } from "../../core/errors.js";
import { HttpClient, type HttpOptions } from "../../node/http/client.js";
import { apiAddress } from "../wikimedia/api.js";
import { type ArticleRequest, formattedArticle } from "./articles.js";
import { articleRoutes } from "./routes.js";

export interface ServeOptions extends HttpOptions, Pick<ArticleRequest, "project" | "apiUrl" | "html"> {
  /** 0 takes a free one. */
  port: number;
  /** Default: loopback. */
  host?: string;
}

export interface ArticleServer {
  url: string;
  close(): Promise<void>;
}

/** Someone is waiting for each answer, so a failing wiki is not tried for minutes. */
const RETRIES = 2;
/** What stands in the address of no wiki in particular. */
const PORTAL = "www";
const CAUSES: Record<string, string> = {
  EADDRINUSE: "another program is using it",
  ERR_SOCKET_BAD_PORT: "ports end at 65535",
};

/** Serves the articles of live wikis as clean text. All requests share one polite client. */
export async function serveArticles(options: ServeOptions): Promise<ArticleServer> {
  const { port, host = "127.0.0.1", project, apiUrl, html, onNotice, onWarning = onNotice } = options;
  if (!host.trim()) throw new UsageError("--host is empty. Give an address such as 127.0.0.1.");
  const client = new HttpClient({ retries: RETRIES, ...options });
  // A missing contact or a wrong address would fail every request, so it fails the start.
  client.userAgentFor(apiAddress({ language: PORTAL, project, apiUrl }));

  const routes = articleRoutes(
    (request) => formattedArticle(client, { ...request, project, apiUrl, html }),
    onWarning,
  );
  const listener = getRequestListener(routes.fetch, { overrideGlobalObjects: false });
  const server = createServer((request, response) => void listener(request, response));
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const cause = CAUSES[codeOf(error) ?? ""] ?? messageOf(error);
    throw new UsageError(
      `Cannot listen on port ${port} of ${host}: ${cause}. Give another --port or --host.`,
    );
  }
  const { address, family, port: taken } = server.address() as AddressInfo;
  return {
    url: `http://${family === "IPv6" ? `[${address}]` : address}:${taken}/`,
    async close() {
      server.close().closeAllConnections();
      await client.close();
    },
  };
}
