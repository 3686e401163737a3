import { HttpClient } from "../../node/http/client.js";
import { downloadDump } from "../../services/wikimedia/download.js";
import { type DumpQuery, findDump } from "../../services/wikimedia/dumps.js";
import type { WorkHooks } from "../background.js";
import type { StudioFolder } from "../folder.js";

/** Does what `fetch dump` does, and gives the files. A download that was stopped goes on. */
export async function fetchWikipedia(
  query: DumpQuery & { contact: string },
  folder: StudioFolder,
  { signal, onProgress, onNotice }: WorkHooks,
): Promise<string[]> {
  const client = new HttpClient({ contact: query.contact, signal, onNotice });
  try {
    const dump = await findDump(client, query);
    const target = folder.own("texts", `${dump.database}-${dump.date}`);
    const paths: string[] = [];
    for await (const path of downloadDump(client, dump, target, { onProgress, onNotice })) paths.push(path);
    return paths;
  } finally {
    await client.close();
  }
}
