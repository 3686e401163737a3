import { HttpClient, type HttpOptions } from "../../node/http/client.js";
import { type Dump, type DumpQuery, findDump } from "./dumps.js";

/** Finds a dump for a caller that reads it with a client of its own. */
export async function locateDump(query: DumpQuery, options: HttpOptions = {}): Promise<Dump> {
  const client = new HttpClient(options);
  try {
    return await findDump(client, query);
  } finally {
    await client.close();
  }
}
