import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import TOML from "@iarna/toml";
import fc from "fast-check";
import { expect, it } from "vitest";
import { TEXT_FIXES } from "../../dist/studio/protocol.js";
import { editToml } from "../../dist/studio/engine/tuning/edit-toml.js";
import { settingsForFix } from "../../dist/studio/engine/tuning/fixes.js";
import { fuzzing } from "../support/corpus.js";
import { describeWithShared, root, shared } from "../support/needs.js";

const HEADING = "# Added in the studio.";

const valuesOf = (text) => JSON.parse(JSON.stringify(TOML.parse(text)));
const commentsOf = (text) => text.match(/# .*$/gm) ?? [];
const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".toml"))
    .map((name) => [name, readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n")]);

/** The file says what the fix asked for and what it said before, by the parser that the rules use. */
function fixed(text, fix) {
  const before = valuesOf(text);
  const after = editToml(text, (settings) => settingsForFix(fix, settings, "en"));
  const wanted = JSON.parse(JSON.stringify(settingsForFix(fix, before, "en")));
  expect(valuesOf(after)).toEqual({ ...before, ...wanted });
  expect(commentsOf(after).filter((comment) => comment !== HEADING)).toEqual(
    commentsOf(text).filter((comment) => comment !== HEADING),
  );
  return after;
}

function takesEveryFix(_, text) {
  const fixes = TEXT_FIXES.flatMap((kind) => ["'", '"', "\\", "ж"].map((mark) => ({ kind, text: mark })));
  [...fixes, { kind: "set", key: "max_word_count", value: 9 }].reduce(fixed, text);
}

it.each(filesIn(join(root, "rules")))("keeps the comments and values of the shipped %s", takesEveryFix);

describeWithShared("the incumbent's files", () =>
  it.each(filesIn(shared("data/incumbent")))("keeps the comments and values of %s", takesEveryFix),
);

it.each([
  ["nothing", ""],
  ["only a comment", "# Mine"],
  ["no last line end", "min_word_count = 3"],
  ["tables", '# Mine\n\n# Shown\n[text_templates]\nx = "$1"\n\n# Tried\n[[examples]]\naccept = ["A b."]\n'],
  [
    "literal strings",
    "allowed_punctuation = '.,' # marks\nallowed_letters = '''a-z'''\ndisallowed_words = ['a']\n",
  ],
  ["comments in a list", 'disallowed_words = [\n  # First\n  "ж", # why\n  "b", # too\n  # Last\n]\n'],
  ["a comment on a list's only word", 'disallowed_words = [\n  "ж", # why\n]\n'],
])("edits a file with %s", takesEveryFix);

it("leaves the comments of a removed entry where they were", () => {
  const text = 'disallowed_words = [\n  "a",\n  # Units\n  "km", # why\n  "kg",\n]\n';
  expect(editToml(text, () => ({ disallowed_words: ["a", "kg"] }))).toBe(text.replace('"km", ', ""));
});

it("keeps a key's spelling", () => {
  expect(editToml("Max_Word_Count = 14\n", () => ({ max_word_count: 9 }))).toBe("Max_Word_Count = 9\n");
});

it("writes any text as text", () => {
  const text = fc.string({ unit: "binary", minLength: 1 });
  const fixes = fc.array(fc.record({ kind: fc.constantFrom("blockWord", "allowWord", "blockPhrase"), text }));
  fc.assert(
    fc.property(fixes, (all) => void all.reduce(fixed, "# Mine\ndisallowed_words = ['a'] # few\n")),
    fuzzing(100),
  );
});

it("keeps every entry of a list whose row ends in a comment", () => {
  const text = 'disallowed_words = [\n  "a", "b", # short\n  "c", "d",\n]\n';
  expect(fixed(text, { kind: "blockWord", text: "e" })).toBe(text.replace("]", '  "e",\n]'));
  expect(fixed(text, { kind: "allowWord", text: "a" })).toContain('[\n  "b", # short\n  "c", "d",\n]');
  const german = readFileSync(join(root, "rules/de.toml"), "utf8").replace(/^ {2}"abb",.*/m, "$& # mine");
  expect(german).toContain("# mine");
  fixed(german, { kind: "blockWord", text: "Haus" });
});

it("refuses an edit that would not say what is meant", () => {
  const table = '[disallowed_words]\na = "b"\n';
  expect(() => editToml(table, () => ({ disallowed_words: ["a"] }))).toThrow("nothing was written");
  expect(() => editToml("", () => ({ disallowed_words: ["\ud800"] }))).toThrow("nothing was written");
});

it("edits generated files, however their lists are laid out", () => {
  const word = fc.constantFrom("a", "b", "c", "ж", "x y", "#1", "],", "=");
  const quoted = fc.tuple(word, fc.constantFrom('"', "'", '"""', "'''")).map(([w, mark]) => mark + w + mark);
  const gap = fc.constantFrom("", " ", "\t", "\n", "\n  ", "\n\n", ' # "a", ]\n', "\n  # it's\n  ");
  const list = fc
    .tuple(fc.array(fc.tuple(gap, quoted, gap), { maxLength: 6 }), fc.boolean(), gap)
    .map(([entries, hasComma, last]) => {
      const comma = hasComma && entries.length > 0 ? "," : "";
      return `[${entries.map((parts) => parts.join("")).join(",")}${comma}${last}]`;
    });
  const line = (key, value) =>
    fc.option(
      fc
        .tuple(fc.constantFrom(key, `"${key}"`, `  ${key}`), value, fc.constantFrom("", " # note", "\n"))
        .map(([name, text, end]) => `${name} = ${text}${end}\n`),
    );
  const file = fc
    .tuple(
      fc.constantFrom("", "# Mine\n\n", `${HEADING}\n`),
      line("allowed_punctuation", fc.constantFrom('".,"', `'''\n[#\n${HEADING.slice(2)}'''`)),
      ...["disallowed_words", "always_allowed_words", "abbreviations"].map((key) => line(key, list)),
      line("max_word_count", fc.constantFrom("14", "1_4", "+9")),
      fc.constantFrom("", "# End", '[text_templates]\ndisallowed_phrases = "$1"\n'),
    )
    .map((parts) => parts.join(""));
  const fix = fc.oneof(
    fc.record({ kind: fc.constantFrom("blockWord", "allowWord", "abbreviation", "blockPhrase"), text: word }),
    fc.record({ kind: fc.constantFrom("allowCharacter", "blockCharacter"), text: fc.constantFrom("#", '"') }),
    fc.record({ kind: fc.constant("set"), key: fc.constant("max_word_count"), value: fc.nat(30) }),
  );
  fc.assert(
    fc.property(file, fc.array(fix, { maxLength: 6 }), (text, all) => void all.reduce(fixed, text)),
    fuzzing(1000),
  );
});
