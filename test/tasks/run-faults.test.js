import { expect, it, onTestFinished, vi } from "vitest";
import { blobSource } from "../../src/formats/bytes/source.js";
import { lines } from "../../src/formats/lines.js";
import { inputsOf } from "../../src/tasks/run/run.js";

const createStep = () => () => {
  const titles = [];
  return {
    add({ title }) {
      if (title === "Heron") throw new TypeError("x is undefined");
      titles.push(title);
    },
    finish: () => titles,
  };
};

async function run(source) {
  const notices = [];
  const titles = [];
  let skipped = 0;
  const host = { cores: 1, steps: { titles: async () => ({ createStep }) } };
  const inputs = inputsOf([source], { onNotice: (notice) => notices.push(notice) }, host);
  for await (const batch of inputs.run({ step: "titles", config: {} })) {
    titles.push(...(batch.result ?? []));
    skipped += batch.skipped;
  }
  return { notices, titles, skipped };
}

it("tells a fault in a step from a damaged record, and goes on after both", async () => {
  const line = (title, id) => JSON.stringify({ id, url: "", title, text: "It wades." });
  const lines = [line("Otter", "1"), line("Heron", "2"), line("Pike", "3").slice(0, -9), line("Vole", "4")];
  const { notices, titles, skipped } = await run(blobSource("in.json", new Blob([lines.join("\n")])));
  expect(titles).toEqual(["Otter", "Vole"]);
  expect(skipped).toBe(2);
  expect(notices[0]).toMatch(
    /^in.json:2: .*"Heron".*x is undefined.*a fault in Sayable, and your file is fine/,
  );
  expect(notices[1]).toMatch(/^in.json:3: /);
  expect(notices[1]).not.toContain("Sayable");
});

it("does not take the blame for an article without a text", async () => {
  const { notices, titles } = await run({
    name: "articles",
    articles: [{ title: "Pike" }, { title: "Vole", text: "" }],
  });
  expect(titles).toEqual(["Vole"]);
  expect(notices).toEqual([expect.stringMatching(/it has no text\.$/)]);
});

it("takes the blame for a slip in one of its readers", async () => {
  const parse = vi.spyOn(lines, "parse").mockImplementationOnce((record) => record.missing.field);
  onTestFinished(() => parse.mockRestore());
  const { notices } = await run(blobSource("in.txt", new Blob(["It wades.\nIt flies.\n"])));
  expect(notices).toEqual([expect.stringMatching(/^in.txt:1: .*a fault in Sayable, and not in your file/)]);
});
