import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "../../core/errors.js";
import { type Chunks, withoutGaps } from "../../formats/bytes/chunks.js";
import type { Host } from "../../tasks/run/host.js";
import { additionsOf, isModule, type OwnLoader } from "./additions.js";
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

export async function nodeHost(loaders: OwnLoader[] = []): Promise<Host> {
  return {
    ...(await additionsOf(loaders)),
    cores: availableParallelism(),
    modules: loaders.filter(isModule).map(String),
    startWorker: loaders.every(isModule) ? threadsOf(new URL("./worker.js", import.meta.url)) : undefined,
    temporaryFile,
  };
}
