import { randomInt } from "node:crypto";
import { defineConfig } from "vitest/config";

const { FUZZ_RUNS = "3000", FUZZ_SEED = String(randomInt(2 ** 31)) } = process.env;
console.log(`FUZZ_RUNS=${FUZZ_RUNS} FUZZ_SEED=${FUZZ_SEED}`);

export default defineConfig({
  test: { include: ["test/fuzz/*.test.js"], testTimeout: 0, env: { FUZZ_RUNS, FUZZ_SEED } },
});
