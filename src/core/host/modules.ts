// `#host/modules` in a bundle, where a module is named by its URL. Node has node/host/modules.ts.

export interface LocatedModule {
  /** For messages. */
  name: string;
  /** Its URL. */
  source: string;
  /** Changes when its code does, as far as the host can tell. */
  digest: string;
}

export function locateModule(module: string | URL): Promise<LocatedModule> {
  const url = String(module);
  return Promise.resolve({ name: url, source: url, digest: url });
}
