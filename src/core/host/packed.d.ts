/** What scripts/pack.js writes: the package's files and libraries as modules, which any bundler can take. */
declare module "#packed" {
  export const parseToml: (text: string) => Record<string, unknown>;
  /** In base64, by name. */
  export const KERNELS: Record<string, string>;
  /** By the name of the language's file. */
  export const OUTLINES: Record<string, string>;
  /** By path. A binary file is gzipped, and in base64. */
  export const FILES: Record<string, () => Promise<{ text: string } | { gzipped: string }>>;
  export const importRegex: () => Promise<
    typeof import("rregex") & { default: (options: { module_or_path: Uint8Array }) => Promise<unknown> }
  >;
  export const importHunspell: () => Promise<{ default: unknown }>;
}
