import { expect, it } from "vitest";
import { createPipeline, defineCheck, UsageError } from "../../src/core/index.js";

const reason = { title: "Is wet", about: "It speaks of rain." };
const checkWith = (test, more) => ({
  reasons: { wet: reason },
  create: () => [{ rule: "wet", ...test }],
  ...more,
});
const pipelineWith = (checks, rules = {}) => createPipeline({ language: "en", rules, plugins: [{ checks }] });
const failures = async (checks, sentence, rules) =>
  (await pipelineWith(checks, rules)).explain(sentence).failures;

const wet = defineCheck({
  keys: { wet_words: { type: "list", default: ["rain"] } },
  reasons: { wet: reason },
  create: ({ wet_words }, { words }) => [
    words.test("wet", (word) => wet_words.find((one) => word.includes(one))),
  ],
});

it("gives a plugin's check its keys, their defaults and the exempt words", async () => {
  expect(await failures([wet], "The rain fell.")).toEqual([{ rule: "wet", match: "rain", spans: [[4, 8]] }]);
  expect(await failures([wet], "The rain fell.", { wet_words: ["snow"] })).toEqual([]);
  expect(await failures([wet], "The rain fell.", { always_allowed_words: ["rain"] })).toEqual([]);
  await expect(pipelineWith([wet], { wet_words: 3 })).rejects.toThrow(/wet_words must be a list/);
});

it("adds a plugin to the shipped rules, after their checks", async () => {
  const { judge } = await createPipeline({ language: "de", plugins: [wet] });
  const { sentences } = await judge("Der Train steht da. Das Terrain ist flach. Das Terrain hat 3 Seen.");
  expect(sentences.slice(1).map(({ rule }) => rule)).toEqual(["wet", "allow_digits"]);
});

it("takes a plain answer, the offending text, or its places", async () => {
  const text = "Rain, rain, rain.";
  const spansBy = async (test) => (await failures([checkWith(test)], text)).map(({ spans }) => spans.flat());
  expect(await spansBy({ fails: () => true })).toEqual([[]]);
  expect(await spansBy({ find: () => "rain" })).toEqual([[6, 10, 12, 16]]);
  expect(await spansBy({ find: () => ({ match: "Rain", spans: [[0, 4]] }) })).toEqual([[0, 4]]);
  expect(await spansBy({ find: () => null })).toEqual([]);
});

it("keeps more than 32 tests of words apart", async () => {
  const rules = Array.from({ length: 40 }, (_, index) => `wet_${index}`);
  const many = {
    reasons: Object.fromEntries(rules.map((rule) => [rule, reason])),
    create: (_, { words }) =>
      rules.map((rule) => words.test(rule, (word) => (rule === "wet_39" ? word : undefined))),
  };
  expect(await failures([many], "Rain fell.")).toMatchObject([{ rule: "wet_39" }]);
});

const fails = () => false;

it.each([
  ["nothing", [{}], /this is no plugin/],
  ["a number", [7], /"plugins" must be an array of/],
  ["no list", "plugin.js", /"plugins" must be an array of/],
  ["no create", [{ checks: [{}] }], /needs a create function/],
  [
    "our key",
    [checkWith({ fails }, { keys: { max_word_count: { type: "count" } } })],
    /Sayable has .* max_word_count/,
  ],
  ["another's reason", [checkWith({ fails }), checkWith({ fails })], /has a key or reason wet already/],
  [
    "capitals",
    [checkWith({ fails }, { keys: { maxRain: { type: "count" } } })],
    /"maxRain" in small letters/,
  ],
  ["no type", [checkWith({ fails }, { keys: { rain: { type: "integer" } } })], /rain needs a type/],
  [
    "a wrong default",
    [checkWith({ fails }, { keys: { rain: { type: "count", default: "1" } } })],
    /rain must be/,
  ],
  ["no title", [checkWith({ fails }, { reasons: { wet: {} } })], /needs a title/],
  ["an undeclared rule", [checkWith({ fails, rule: "dry" })], /dry, is not among the reasons/],
  ["no function", [checkWith({})], /neither find nor fails/],
  ["a promise", [checkWith({ fails: async () => false })], /wet failed .*not with a promise/],
  ["a throw", [checkWith({ find: (sentence) => sentence.no.such })], /wet failed .* Mend the plugin/],
])("refuses a plugin with %s", async (_, plugins, message) => {
  const judging = createPipeline({ language: "en", rules: {}, plugins }).then(({ judge }) =>
    judge("Rain fell."),
  );
  await expect(judging).rejects.toThrow(message);
  await expect(judging).rejects.toThrow(UsageError);
});
