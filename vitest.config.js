import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests that import from src/ need no build.
  resolve: { alias: { "#host": fileURLToPath(new URL("src/node/host", import.meta.url)) } },
  test: { maxWorkers: 2, include: ["test/**/*.test.js"], testTimeout: 120_000, hookTimeout: 120_000 },
});
