import { expect, it } from "vitest";
import { folderWith, sayable } from "../support/command.js";

const rules = () =>
  folderWith({
    "src/rules/xx.toml": 'replacements = [["&", "and"]]\nabbreviations = ["zq."]\nmax_word_count = 4\n',
  });

it("explains a line at a time, blank ones too, with rules from the incumbent's place", async () => {
  const { status, lines } = await sayable("explain -l xx --format jsonl", {
    cwd: rules(),
    input: "Oil & salt. Yes.\r\n\r\nOil 2:",
  });
  expect(status).toBe(0);
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { text: "Oil and salt. Yes.", ok: true, failures: [] },
    expect.objectContaining({ text: "", ok: false }),
    {
      text: "Oil 2:",
      ok: false,
      failures: [
        { rule: "allow_digits", match: "2" },
        { rule: "may_end_with_colon", match: ":" },
      ],
    },
  ]);
});

it("explains its arguments in words", async () => {
  const { stdout } = await sayable(["explain", "-l", "xx", "Oil first.", "Oil 2"], { cwd: rules() });
  expect(stdout).toBe('accepted  Oil first.\nrejected  Oil 2\n  Contains a number (allow_digits): "2"\n');
});

it("adds the rule's plain words on request", async () => {
  const { stdout } = await sayable(["explain", "-l", "xx", "--why", "Oil 2"], { cwd: rules() });
  expect(stdout).toMatch(/Contains a number \(allow_digits\): "2"\n {4}A number can be read/);
});

it("splits by the rule file's keys, and without one in any language", async () => {
  const input = "Ask zq. Lund. Then go.\n\n";
  expect((await sayable("split -l xx --format jsonl", { cwd: rules(), input })).lines).toEqual([
    '["Ask zq. Lund.","Then go."]',
    "[]",
  ]);
  expect((await sayable("split -l qqq", { input: "Ask Lund. Then go." })).lines).toEqual([
    "Ask Lund.",
    "Then go.",
  ]);
});

it("says when a sentence is rejected for articles only", async () => {
  const cwd = folderWith({ "rules/xx.toml": 'article_first_words = ["see"]' });
  const explain = async (...args) => (await sayable(["explain", "-l", "xx", ...args], { cwd })).stdout;
  expect(await explain("See you.")).toMatch(/^rejected [^]*articles only/);
  expect(await explain("See 2.")).not.toMatch(/articles only/);
  expect(await explain("--lines", "See you.")).toBe("accepted  See you.\n");
});
