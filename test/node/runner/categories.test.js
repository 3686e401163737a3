import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readSqlBatches } from "../../../dist/formats/sql/sql.js";
import { readSqlRows } from "../../../dist/node/input/lists.js";
import { folderWith, sayable } from "../../support/command.js";
import { collect } from "../../support/corpus.js";
import { FORMATS } from "../../support/formats.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { articles, read, sentencesOf } from "../loaders/support.js";

const table = (name, columns, rows) =>
  `-- MariaDB dump\nCREATE TABLE \`${name}\` (\n${columns.map((column) => `  \`${column}\` enum('a,b','c') NOT NULL,\n`).join("")}` +
  `  PRIMARY KEY (\`${columns[0]}\`,\`${columns[1]}\`)\n) ENGINE=InnoDB;\nINSERT INTO \`${name}\` VALUES ${rows};\n`;

describe("readSqlRows", () => {
  const rowsOf = (content) => collect(readSqlRows(join(folderWith({ "a.sql": content }), "a.sql")));
  const dump = Buffer.concat([
    Buffer.from(
      table(
        "t",
        ["a", "b"],
        String.raw`(1,'Zü\'s \\ ''x''),(\n;'),(-2.5e-1,NULL),` + "\n (9007199254740993,0xC3A9)",
      ),
    ),
    Buffer.from("INSERT INTO `t` (`b`, `a`) VALUES\r\n(_binary '\xff\\0', '');\r\n", "latin1"),
  ]);
  const rows = [
    { a: 1, b: "Zü's \\ 'x'),(\n;" },
    { a: -0.25, b: null },
    { a: 9007199254740993n, b: "é" },
    { a: "", b: Buffer.from([255, 0]) },
  ];

  it("reads escapes, numbers, NULL and bytes in both layouts", async () => {
    expect(await rowsOf(dump)).toEqual(rows);
    expect(await rowsOf(gzipSync(dump))).toEqual(rows);
  });

  it("reads the same wherever a chunk ends", async () => {
    const padding = Buffer.from("--\n".repeat(22_000));
    for (let cut = 20; cut < dump.length; cut += 7) {
      const chunks = [
        Buffer.concat([Buffer.from("-- MySQL dump\n"), padding, dump.subarray(0, cut)]),

        dump.subarray(cut),
      ];
      const source = {
        name: "a",
        read: async function* () {
          yield* chunks;
        },
      };
      expect((await collect(readSqlBatches(source, {}))).flat()).toEqual(rows);
    }
  });

  it.each([
    [dump.subarray(0, -8), /a\.sql: after row 3, the dump is cut short/],
    [gzipSync(dump).subarray(0, -12), /cut short/],
    [table("t", ["a", "b"], "(1,2),(3)"), /after row 1, a row has 1 values for 2 columns/],
    ["INSERT INTO `t` VALUES (1);", /no CREATE TABLE/],
    ["Some text.", /not an SQL dump/],
  ])("refuses a damaged dump (%#)", (content, message) => expect(rowsOf(content)).rejects.toThrow(message));
});

describeWithShared("real SQL dumps", () => {
  it("are read", async () => {
    const rowsOf = (name) => collect(readSqlRows(shared("data/formats/sql", name)));
    expect((await rowsOf("rmwiki-page.sql.gz"))[4]).toMatchObject({
      page_id: 4108,
      page_title: "Zürich",
      page_lang: null,
    });
    expect((await rowsOf("aawiki-categorylinks.sql.gz"))[1]).toMatchObject({
      cl_from: 1343,
      cl_sortkey: "SJ\nSJ",
      cl_target_id: 212,
    });
  });
});

const list = articles(4);
// Towns holds the first two articles and Bot_stubs, which holds the next two, and Towns again.
const links = [
  [1, "Towns"],
  [2, "Towns"],
  [21, "Towns"],
  [2, "Bot_stubs"],
  [3, "Bot_stubs"],
  [20, "Bot_stubs"],
];
const pages = [
  ...list.map(({ id, title }) => `(${id},0,'${title.replaceAll(" ", "_")}')`),
  "(20,14,'Towns')",
  "(21,14,'Bot_stubs')",
];
const page = table("page", ["page_id", "page_namespace", "page_title"], pages);
const SCHEMAS = {
  old: {
    "links.sql": table(
      "categorylinks",
      ["cl_from", "cl_to"],
      links.map(([id, name]) => `(${id},'${name}')`),
    ),
  },
  new: {
    "links.sql.gz": gzipSync(
      table(
        "categorylinks",
        ["cl_from", "cl_target_id"],
        [...links.map(([id, name]) => `(${id},${name.length})`), "(4,1)"],
      ),
    ),
    "targets.sql": table(
      "linktarget",
      ["lt_id", "lt_namespace", "lt_title"],
      "(1,0,'Towns'),(5,14,'Towns'),(9,14,'Bot_stubs')",
    ),
  },
};
const dump = FORMATS["mediawiki-xml"].write(list);

describe.each(Object.entries(SCHEMAS))("categories in the %s schema", (_, dumps) => {
  it.each([
    [{ categories: ["Towns"] }, [0, 1]],
    [{ categories: ["Category:towns"], excludeCategories: ["Kategorie:Bot stubs"] }, [0]],
    [{ excludeCategories: ["Bot stubs"] }, [0, 3]],
    [{ categories: ["Towns"], categoryDepth: 50 }, [0, 1, 2]],
  ])("choose by id and by title with %j", async (options, indexes) => {
    const sql = [folderWith({ ...dumps, "page.sql": page, "notes.txt": "Hello." })];
    for (const input of [dump, FORMATS.megawika.write(list)])
      expect((await read({ input }, { ...options, sql })).titles).toEqual(
        indexes.map((index) => list[index].title),
      );
  });

  it("work from the command, with the dumps among the inputs", async () => {
    const { status, lines } = await sayable("extract -l en --no-check --category Towns .", {
      cwd: folderWith({ ...dumps, dump }),
    });
    expect([status, lines]).toEqual([0, sentencesOf(list.slice(0, 2))]);
  });
});

it.each([
  [{ dump, ...SCHEMAS.old }, { categories: ["Towns", "Twons"] }, /no page in a category "Twons"/],
  [{ dump }, { excludeCategories: ["Towns"] }, /needs the wiki's categorylinks table/],
  [{ dump, "a.sql.gz": SCHEMAS.new["links.sql.gz"] }, { categories: ["Towns"] }, /linktarget/],
  [{ dump, ...SCHEMAS.old }, { categories: ["Towns"], categoryDepth: 1 }, /page table/],
  [
    { input: FORMATS.megawika.write(list), ...SCHEMAS.old },
    { excludeCategories: ["Towns"] },
    /has no page id/,
  ],
  [SCHEMAS.old, { categories: ["Towns"] }, /holds no article text/],
  [{ dump, ...SCHEMAS.old }, {}, /holds no article text.*--category/],
  [{ dump }, { sql: ["a.sql"] }, /need a category/],
])("says what is missing (%#)", async (files, options, message) => {
  await expect(read(files, options)).rejects.toMatchObject({
    name: "UsageError",
    message: expect.stringMatching(message),
  });
});
