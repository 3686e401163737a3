import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "../../core/errors.js";
import type { PluginOption } from "../../core/plugins.js";
import { type Chunks, withoutGaps } from "../../formats/bytes/chunks.js";
import type { Host } from "../../tasks/run/host.js";
import { additionsOf, type Extension, type OwnLoader } from "./additions.js";
import { threadsOf } from "./threads.js";

async function temporaryFile(chunks: Chunks) {
  const folder = await mkdtemp(join(tmpdir(), "sayable-"));
  const path = join(folder, "table");
  const cleanUp = () => rm(folder, { recursive: true, force: true });
  await writeFile(path, withoutGaps(chunks)).catch(async (error: unknown) => {
    await cleanUp();
    throw fileError(path, error);
  });
  return { path, cleanUp };
}

function extensionOf(loader: OwnLoader): Extension {
  if (typeof loader === "string" || loader instanceof URL)
    return { name: String(loader), source: String(loader) };
  return { name: "loaders", source: { loaders: [loader] } };
}

export async function nodeHost(loaders: OwnLoader[] = [], plugins: PluginOption[] = []): Promise<Host> {
  const extensions = loaders.map(extensionOf);
  if (plugins.length !== 0)
    extensions.push(...(await (await import("../../core/plugins.js")).loadPlugins(plugins)));
  const modules = extensions.flatMap(({ source }) => (typeof source === "string" ? source : []));
  // Functions cannot be sent to a thread.
  const areAllModules = modules.length === extensions.length;
  return {
    ...(await additionsOf(extensions)),
    cores: availableParallelism(),
    modules,
    startWorker: areAllModules ? threadsOf(new URL("./worker.js", import.meta.url)) : undefined,
    temporaryFile,
  };
}
