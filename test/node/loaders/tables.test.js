import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, it } from "vitest";
import { folderWith, run, sayable } from "../../support/command.js";
import {
  contentParquet,
  contentRow,
  huggingfaceParquet,
  huggingfaceRow,
  jsonLines,
} from "../../support/formats.js";
import { describeNeeding, findProgram, root } from "../../support/needs.js";
import { articles, read, sentencesOf } from "./support.js";

const list = articles(6);

describe("the content table", () => {
  const rows = list.map(contentRow);

  it.each([jsonLines, contentParquet])(
    "honours visibility, redirects, namespace and model (%#)",
    async (write) => {
      const changes = [
        { revision_content_is_visible: false },
        { page_redirect_target: "Gate" },
        { page_namespace_id: 1 },
        { revision_content_slots: { main: { content_body: "This is a style.", content_model: "css" } } },
        { page_redirect_target: "" },
      ];
      const input = write(rows.map((row, index) => ({ ...row, ...changes[index] })));
      expect(await read({ input })).toMatchObject({ texts: sentencesOf(list.slice(4)), notices: "" });
    },
  );

  it("reads a map that is written as a list", async () => {
    const forms = [(main) => [["main", main]], (main) => [{ key: "main", value: main }]];
    const input = jsonLines(
      forms.map((form, at) => ({
        ...rows[at],
        revision_content_slots: form(rows[at].revision_content_slots.main),
      })),
    );
    expect((await read({ input })).texts).toEqual(sentencesOf(list.slice(0, 2)));
  });
});

describe("Hugging Face's text", () => {
  const [A, B] = ["The gate is shut.", "The key was lost long ago."];

  it.each([
    ["headings", `${A}\n\nHistory \n${B}\n\nWho built it?\n\nSale to Keys Inc.\n${A}`, [A, B, A]],
    ["items after a space", `${A}\n It has a lock.\n It has a bar.\n\n${B}`, [A, B]],
    ["items after a colon", `${A} It has:\nA lock of iron.\nA bar of oak.\n\n${B}`, [A, B]],
    ["items a line below a colon", `${A} It has:\n\nA lock of iron.\nA bar of oak.\n\n${B}`, [A, B]],
    ["items among unfinished ones", `${A}\n\nKeepers\nAnn was the first.\nBen, a smith\n\n${B}`, [A, B]],
    ["categories", `${A}\n\nGates in Washington, D.C.\nWorks of Keys Bros.`, [A]],
    ["references", `${A}\n\nReferences\nA book on gates was written.`, [A]],
    [
      "what was cut",
      `It is  high. ${A} It weighs . It was named (, "door") early. It is , they say. It means "" or door. It has\u00a0 bars. ${B}\n\n is its name.`,
      [A, B],
    ],
    ["nothing of plain paragraphs", `${A}  ${B}\n${A}\n\n${B} `, [A, B, A, B]],
  ])("loses %s", async (_, text, texts) => {
    const input = huggingfaceParquet([{ ...huggingfaceRow(list[0]), text }]);
    expect((await read({ input })).texts).toEqual(texts);
  });
});

async function expectCodec(codec, compress) {
  const input = huggingfaceParquet(list.map(huggingfaceRow), { codec, compressors: { [codec]: compress } });
  expect((await read({ input })).texts).toEqual(sentencesOf(list));
}

describe("Parquet", () => {
  it("is read with gzip", () => expectCodec("GZIP", (bytes) => gzipSync(bytes)));

  describeNeeding("zstd", findProgram("zstd"), "with zstd", () => {
    it("is read", () => expectCodec("ZSTD", (input) => execFileSync("zstd", ["-c"], { input })));
  });

  it("is read from a pipe", async () => {
    const input = huggingfaceParquet(list.map(huggingfaceRow));
    expect((await sayable("extract -l en --no-check -", { input })).lines).toEqual(sentencesOf(list));
  });

  it("does not read a column that it does not need", async () => {
    const columnData = Object.entries({
      notes: "unused ".repeat(50),
      title: "Gate",
      text: "The gate is shut.",
    });
    const input = Buffer.from(
      parquetWriteBuffer({
        codec: "UNCOMPRESSED",
        columnData: columnData.map(([name, value]) => ({ name, data: [value] })),
      }),
    );
    expect(await read({ input: input.fill(0xff, 5, 100) })).toMatchObject({
      texts: ["The gate is shut."],
      notices: "",
    });
  });

  it("refuses another layout", async () => {
    const bytes = Buffer.from(parquetWriteBuffer({ columnData: [{ name: "price", data: [1] }] }));
    const result = await sayable("extract -l en a.parquet", { cwd: folderWith({ "a.parquet": bytes }) });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/a\.parquet: .*columns price/) });
  });
});

it("loads no dependency with the registry", async () => {
  const hook =
    "export function resolve(name, context, next) { if (/^(?!node:|file:)\\w/.test(name)) throw new Error(name); return next(name, context); }";
  const script = `import { register } from "node:module";
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    await import("./dist/formats/index.js");`;
  expect(await run(process.execPath, ["--input-type=module", "-e", script], { cwd: root })).toMatchObject({
    status: 0,
  });
});
