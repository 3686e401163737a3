import { expect, it } from "vitest";
import { run } from "./support/command.js";
import { describeWithShared, root, shared } from "./support/needs.js";

async function tool(name) {
  const result = await run("python3", ["-B", shared("tools", name)], { cwd: root });
  expect(result.stdout, result.stderr).not.toBe("");
  return result;
}

const numbersIn = (line) => line.match(/\d+(\.\d+)?/g).map(Number);
const SLOW = { timeout: 300_000 };

describeWithShared("the built command on real data", () => {
  it("gives the incumbent's verdicts under its rule files", SLOW, async () => {
    expect((await tool("score-verdicts")).stdout).toMatch(/^0 of \d{4,} verdicts differ/);
  });

  it("holds in every case that users met", SLOW, async () => {
    expect((await tool("run-cases")).stdout).toMatch(/^(\d+) of \1 cases hold/);
  });

  it("finds sentence boundaries", SLOW, async () => {
    const [, mean, english] = numbersIn((await tool("score-segmentation")).lines.at(-1));
    expect(mean).toBeGreaterThanOrEqual(98);
    expect(english).toBeGreaterThanOrEqual(99);
  });

  it("gives sentences that stand word for word on the rendered page", SLOW, async () => {
    const [right, , percent] = numbersIn((await tool("score-fidelity")).lines.at(-1));
    expect(right).toBeGreaterThanOrEqual(700);
    expect(percent).toBeGreaterThanOrEqual(99.5);
  });
});
