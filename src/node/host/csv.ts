// What `#host/csv` is in Node, where a run that meets no sheet need not load the library.
import { createRequire } from "node:module";
import type Papa from "papaparse";

let library: typeof Papa | undefined;

export const csvLibrary = () => (library ??= createRequire(import.meta.url)("papaparse") as typeof Papa);
