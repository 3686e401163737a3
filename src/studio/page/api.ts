import { type StudioCalls, UPLOAD_LIMIT, type UploadTarget } from "../protocol.js";
import { WORDING } from "../wording.js";

/** The page's only way to the engine. A refusal rejects with an error whose message is for the user. */
export interface Transport {
  /** Only where the engine is in the browser, which also keeps the work. */
  site?: { readme: string };
  /** A call that is under way when the page closes should still arrive. */
  call(name: string, fields: object): Promise<unknown>;
  upload(file: File, target: UploadTarget): Promise<void>;
  /** Has the browser save a file that `make` has named. */
  download(name: string): Promise<void>;
}

/** What a transport rejects with when the engine no longer answers. */
export class StudioStopped extends Error {}

let transport: Transport;

export const setTransport = (given: Transport) => void (transport = given);

export const aboutSite = () => transport.site;

export const callStudio = <Name extends keyof StudioCalls>(name: Name, fields: StudioCalls[Name][0]) =>
  transport.call(name, fields) as Promise<StudioCalls[Name][1]>;

export const downloadFile = (name: string) => transport.download(name);

export async function uploadFile(file: File, target: UploadTarget): Promise<void> {
  if (file.size > UPLOAD_LIMIT) throw new Error(WORDING.setup.tooLarge(file.name, UPLOAD_LIMIT));
  // Sending what cannot be read, such as a folder, would look as if the studio had stopped.
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => Promise.reject(new Error(WORDING.setup.unreadable(file.name))));
  await transport.upload(file, target);
}
