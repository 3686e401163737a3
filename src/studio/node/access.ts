import { timingSafeEqual } from "node:crypto";
import type { HttpBindings } from "@hono/node-server";
import type { MiddlewareHandler } from "hono";
import { NONCE, secureHeaders, type SecureHeadersVariables } from "hono/secure-headers";
import { WORDING } from "../wording.js";

export interface StudioEnv {
  Bindings: HttpBindings;
  Variables: SecureHeadersVariables;
}

function isSame(given: string, token: string): boolean {
  const bytes = Buffer.from(given);
  return bytes.length === token.length && timingSafeEqual(bytes, Buffer.from(token));
}

/** Any site can make a browser call this port, or point a name of its own at it. */
export function onlyWithToken(token: string): MiddlewareHandler<StudioEnv> {
  return async (context, next) => {
    const { localPort } = context.env.incoming.socket;
    const { host = "", origin } = context.req.header();
    const isOurHost = [`127.0.0.1:${localPort}`, `localhost:${localPort}`].includes(host);
    if (!isOurHost || (origin !== undefined && origin !== `http://${host}`))
      return context.text(WORDING.server.foreignRequest, 403);
    if (!isSame(context.req.query("token") ?? "", token)) return context.text(WORDING.server.noToken, 403);
    context.header("Cache-Control", "no-store");
    return next();
  };
}

/** The nonce is for the styles that the editor adds. */
export const strictHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    styleSrc: ["'self'", NONCE],
    imgSrc: ["'self'"],
    connectSrc: ["'self'"],
    baseUri: ["'none'"],
    formAction: ["'none'"],
    frameAncestors: ["'none'"],
  },
  referrerPolicy: "same-origin",
  strictTransportSecurity: false,
  xFrameOptions: "DENY",
});
