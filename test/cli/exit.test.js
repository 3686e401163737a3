import { expect, it } from "vitest";
import { main, run } from "../support/command.js";

const AS_NODE_24 = 'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"24.0.0"})';

// The hang itself is too rare to test for.
it.each([
  [["explain", "-l", "en", "The ferry leaves at noon."], 0],
  [["explain"], 2],
])("collects garbage before it exits on Node 24, and keeps its status: %j", async (args, expected) => {
  const { status, lines } = await run(process.execPath, [
    "--trace-gc",
    "--import",
    AS_NODE_24,
    main,
    ...args,
  ]);
  expect(status).toBe(expected);
  expect(lines.at(-1)).toMatch(/Mark-Compact.*testing/);
});
