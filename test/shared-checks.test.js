import { expect, it } from "vitest";
import { run } from "./support/command.js";
import { describeNeeding, describeWithShared, findProgram, root, shared } from "./support/needs.js";

async function tool(name, ...args) {
  const result = await run("python3", ["-B", shared("tools", name), ...args], { cwd: root });
  expect(result.stdout, result.stderr).not.toBe("");
  return result;
}

const numbersIn = (line) => line.match(/\d+(\.\d+)?/g).map(Number);
const SLOW = { timeout: 600_000 };
const ALL_HOLD = /^([1-9]\d*) of \1 cases hold/;

describeWithShared("the built command on real data", () => {
  it("gives the incumbent's verdicts under its rule files", SLOW, async () => {
    expect((await tool("score-verdicts")).stdout).toMatch(/^0 of \d{4,} verdicts differ/);
  });

  it("holds in every case that users met", SLOW, async () => {
    expect((await tool("run-cases")).stdout).toMatch(ALL_HOLD);
  });

  it.each([
    "safety",
    "scripts",
    "documents",
    "templates",
    "misreads",
    "defaults",
    "formats",
    "scripts-to-record",
  ])("holds in the cases on %s", SLOW, async (topic) => {
    const { stdout } = await tool("run-cases", shared("cases", "more", `${topic}.toml`));
    expect(stdout).toMatch(ALL_HOLD);
  });

  it("keeps out hard words, other languages and formulas by what it learns", SLOW, async () => {
    const { status, stdout } = await tool("score-lexicon");
    expect(status, stdout).toBe(0);
  });

  it("takes enough sentences from books, and whole ones", SLOW, async () => {
    const { status, stdout } = await tool("score-documents");
    expect(status, stdout).toBe(0);
  });

  it("takes enough sentences from PDFs and Bible translations, and whole ones", SLOW, async () => {
    const { status, stdout } = await tool("score-documents", "more");
    expect(status, stdout).toBe(0);
  });

  it("keeps the good sentences of languages with little text, and catches planted faults", SLOW, async () => {
    const { status, stdout } = await tool("score-stories");
    expect(status, stdout).toBe(0);
  });

  describeNeeding("espeak-ng", findProgram("espeak-ng"), "with phonemes to count", () => {
    it("selects sentences that cover the diphones", SLOW, async () => {
      const { status, stdout } = await tool("score-coverage");
      expect(status, stdout).toBe(0);
    });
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
