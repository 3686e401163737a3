import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { codeOf, messageOf, UsageError } from "../core/errors.js";
import { createStudioApp } from "./server/app.js";
import { Studio, type StudioOptions } from "./studio.js";

const LOOPBACK = "127.0.0.1";

export interface RunningStudio {
  /** It holds the token. Whoever has it can use the studio. */
  url: string;
  close(): Promise<void>;
}

/** Starts the studio's server. Without a `port`, it takes a free one. */
export async function startStudio({
  port = 0,
  ...options
}: StudioOptions & { port?: number }): Promise<RunningStudio> {
  const token = randomBytes(24).toString("base64url");
  const studio = new Studio(options);
  const answer = getRequestListener(createStudioApp(studio, token).fetch, { overrideGlobalObjects: false });
  // An upload of gigabytes takes longer than the five minutes that Node allows.
  const server = createServer({ requestTimeout: 0 }, (request, response) => void answer(request, response));
  async function close(): Promise<void> {
    server.close().closeAllConnections();
    await studio.close();
  }
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const cause = codeOf(error) === "EADDRINUSE" ? "another program is using it" : messageOf(error);
    throw new UsageError(`Cannot listen on port ${port}: ${cause}. Give another --port, or none.`);
  }
  try {
    await studio.start();
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`, close };
}
