import { parentPort } from "node:worker_threads";
import { compressBzip2 } from "../../formats/packing/bzip2/write/compress.js";
import { servePool } from "../../tasks/run/pool.js";

servePool(parentPort!, () => compressBzip2);
