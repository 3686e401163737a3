import { readFile } from "node:fs/promises";
import { Hono } from "hono";
import { html } from "hono/html";
import { WORDING } from "../wording.js";
import type { StudioEnv } from "./access.js";

/** What scripts/studio.js builds. */
const TYPES = { "main.js": "text/javascript", "main.css": "text/css", "icon.svg": "image/svg+xml" };

const shell = (token: string, nonce = "") =>
  html`<!doctype html>
    <html lang="${WORDING.locale}" dir="${WORDING.direction}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${WORDING.product}</title>
        <link rel="icon" href="icon.svg?token=${token}" />
        <link rel="stylesheet" href="main.css?token=${token}" />
        <script type="module" src="main.js?token=${token}" nonce="${nonce}"></script>
      </head>
      <body>
        <noscript>${WORDING.needsScripts}</noscript>
      </body>
    </html>`;

export function pageRoutes(token: string): Hono<StudioEnv> {
  const routes = new Hono<StudioEnv>();
  routes.get("/", (context) => context.html(shell(token, context.get("secureHeadersNonce"))));
  for (const [name, type] of Object.entries(TYPES)) {
    routes.get(`/${name}`, async (context) =>
      context.body(await readFile(new URL(`../page/${name}`, import.meta.url), "utf8"), 200, {
        "Content-Type": `${type}; charset=utf-8`,
      }),
    );
  }
  return routes;
}
