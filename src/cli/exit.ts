import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/**
 * From Node 24 on, `process.exit` waits for V8's compilers, and hangs if one of them is waiting for a garbage
 * collection (https://github.com/nodejs/node/issues/54918). After a full collection, none needs one.
 */
export function preventHangAtExit(): void {
  if (parseInt(process.versions.node) < 24) return;
  process.once("exit", () => {
    setFlagsFromString("--expose-gc");
    runInNewContext("globalThis.gc?.()");
  });
}
