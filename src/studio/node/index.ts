import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { codeOf, messageOf, UsageError } from "../../core/errors.js";
import { localSources } from "../../node/input/files.js";
import { isUrl } from "../../tasks/run/inputs.js";
import { startEngine } from "../engine/index.js";
import type { StartChoice } from "../engine/studio.js";
import { WORDING } from "../wording.js";
import { createStudioApp } from "./app.js";
import { createFolderHost, type HostOptions, liesIn, shortPath } from "./host.js";

const LOOPBACK = "127.0.0.1";

export interface RunningStudio {
  /** It holds the token. Whoever has it can use the studio. */
  url: string;
  close(): Promise<void>;
}

async function requireText(input: string): Promise<void> {
  if (input === "-" || isUrl(input)) throw new UsageError(WORDING.server.notOnDisk);
  if (liesIn(input, ".")) throw new UsageError(WORDING.server.holdsStudio(input));
  await localSources(input);
}

/** Starts the studio in the working folder. Without a `port`, it takes a free one. */
export async function startStudio(
  options: StartChoice & HostOptions & { port?: number },
): Promise<RunningStudio> {
  const { port = 0, inputs = [] } = options;
  for (const input of inputs) await requireText(input);
  const host = await createFolderHost(options);
  const engine = await startEngine(host, { ...options, inputs: [...new Set(inputs.map(shortPath))] });
  const token = randomBytes(24).toString("base64url");
  const answer = getRequestListener(createStudioApp(engine, token).fetch, { overrideGlobalObjects: false });
  // An upload of gigabytes takes longer than the five minutes that Node allows.
  const server = createServer({ requestTimeout: 0 }, (request, response) => void answer(request, response));
  async function close(): Promise<void> {
    server.close().closeAllConnections();
    await engine.close();
  }
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    await engine.close();
    const cause = codeOf(error) === "EADDRINUSE" ? "another program is using it" : messageOf(error);
    throw new UsageError(`Cannot listen on port ${port}: ${cause}. Give another --port, or none.`);
  }
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`, close };
}
