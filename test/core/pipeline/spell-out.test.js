import { describe, expect, it } from "vitest";
import { listLanguages } from "../../../src/core/languages/index.js";
import { createNumberWriter } from "../../../src/core/languages/number-words.js";
import { createPipeline, StageMemory } from "../../../src/core/pipeline/index.js";
import { createSpellOut } from "../../../src/core/pipeline/spell-out.js";

/** In each line, `[written>said]` is spelt out. A line without brackets must stay as it is. */
const SENTENCES = {
  en: `
    [25>Twenty-five] people came.
    The farm has [1>one] dog and [365>three hundred sixty-five] hens.
    The army had [1500>one thousand five hundred] men.
    It has [12,400>twelve thousand four hundred] inhabitants.
    It takes [5>five] to [7>seven] days.
    He died at the age of [85>eighty-five].
    It opened in [1905>nineteen oh-five] and closed in [2001>two thousand one].
    He came in [1500>fifteen hundred].
    In [1990>nineteen ninety], [20>twenty] people left.
    He was mayor from [1990>nineteen ninety] to [1994>nineteen ninety-four].
    The [2012>twenty twelve] election was close.
    It was built in the [mid-1960s>mid-nineteen sixties].
    He is in his [20s>twenties].
    She was born on May [3>third], [1932>nineteen thirty-two].
    She was born on [22 May>the twenty-second of May] [1932>nineteen thirty-two] in Leeds.
    It is a [19th>nineteenth]-century house on [5th>Fifth] Avenue.
    The rod is [2.05>two point zero five] meters long.
    Prices fell by [0.5%>zero point five percent].
    It cost [$1.5 million>one point five million dollars].
    It costs [£1.20>one pound and twenty pence] a day.
    The lake lies [1 km>one kilometer] north of the town.
    The wall is [6 ft>six feet] high.
    It was an [8>eight]-hour day.
    [Mr.>Mister] and [Mrs.>Missus] Hale asked [Dr.>Doctor] Reed to come.
    He lives in [St.>Saint] Louis.
    In 1500 people believed it.
    In about 1500 monks came.
    It was found in 1500 cases.
    The price rose by 1500.
    The odds are one in 2000.
    The town grew from 1850 to 1920.
    The 1500 soldiers marched.
    The pin ends in 1234.
    In March 30 people died.
    In 1990 one of them died.
    Henry 8 had six wives.
    Henry 8th had six wives.
    Apollo 11 astronauts came home.
    They drove down Route 66 for days.
    She is the number 1 player.
    They flew 747 jets.
    She called 911 operators.
    Agent 007 came in 1962.
    3 The rivers run dry.
    We met at 10:30 today.
    It opens at 9.15 weekdays.
    He left at 1800 hours.
    They won 3 to 2.
    It takes 5-7 days.
    Add 3/4 cups of milk.
    It weighs 1.000 tons.
    It was -5 °C outside.
    It was a 8% rise.
    It was an 100% rise.
    He came 3th in the race.
    It costs between $5 and $10 million.
    He signed a huge $5 million deal.
    It was a 5 km race.
    The old 5 km long road is shut.
    The wall is 1 ft high.
    It has 5 m users.
    It was shot on 35 mm.
    I saw the Dr. He was kind.
    We live on Elm Dr. North of here is a lake.
    He lives on Main St. Paul lives there too.
    Gen Xers like it.`,
  de: `
    [1912>Neunzehnhundertzwölf] wurde es gebaut.
    Er starb [2003>zweitausenddrei] in Berlin.
    Sie hat [12>zwölf] Kühe.
    Das sind [2,5 %>zwei Komma fünf Prozent] mehr.
    Er kam mit 101 Pferden.
    Das Dorf hat 1912 Einwohner.
    Seit 1200 langen Jahren steht es.
    Die Zahl stieg auf 1912.
    Der Code ist 1234 für alle.
    Er wurde im 3. Jahr krank.`,
  es: `
    Llegó el [21>veintiuno] de mayo de [2016>dos mil dieciséis].
    Tiene [100>cien] casas.
    Tiene 31 casas.
    En 1200 casas hay luz.
    Gana al año 1200 y pico.
    Hay siete o 8 casas.
    Llegó el 1 de mayo.`,
  fr: `
    Il est né en [1912>mille neuf cent douze].
    Il a [200>deux cents] vaches.
    Près de [30\u202f%>trente pour cent] des voix.
    Il a 81 vaches.
    Il a 80 mille ans.
    Il compte 12 000 habitants.
    Louis 14 est mort.`,
  id: `
    Dibangun pada tahun [1969>seribu sembilan ratus enam puluh sembilan].
    Ada [11>sebelas] orang.
    Ia punya 1 buah.`,
  it: `
    Nel [1908>millenovecentotto] nacque.
    Ha [23>ventitré] anni.
    Ha 21 anni.
    Nel 2003 nacque.
    Comprò a maggio 1201 case.
    Nacque l'8 maggio.`,
  nl: `
    Hij werd in [1905>negentienhonderdvijf] geboren.
    In [2014>tweeduizend veertien] kwam hij.
    Hij heeft 1 zus.
    In 1200 huizen is licht.`,
  pt: `
    Nasceu em [1932>mil novecentos e trinta e dois].
    Tem [12>doze] casas.
    Tem 2 casas.
    Tem 200 casas.
    Tem 16 anos.`,
  sv: `
    Han föddes [1932>nittonhundratrettiotvå].
    Den kom på [1800-talet>artonhundratalet].
    Han har 21 hästar.`,
  tr: `
    [2007>İki bin yedi] yılında geldi.
    Nüfusun [%40>yüzde kırk] kadarı geldi.
    1932'de doğdu.
    3. yıl geldi.`,
};

describe.each(Object.entries(SENTENCES))("spelling out %s", (language, lines) => {
  const spellOut = createSpellOut(language);
  it.each(lines.trim().split(/\n +/))("%s", async (line) => {
    const form = (side) => line.replace(/\[(.*?)>(.*?)\]/g, side);
    expect((await spellOut)(form("$1"))).toBe(form("$2"));
  });
});

it("is tried above in every language that has the data", () => {
  const locales = listLanguages().flatMap(({ numberWords }) => numberWords ?? []);
  expect([...new Set(locales)].sort()).toEqual(Object.keys(SENTENCES).sort());
});

it.each(Object.keys(SENTENCES))("has words of its own for each number up to 2100 in %s", async (locale) => {
  const write = await createNumberWriter(locale);
  const all = Array.from({ length: 2101 }, (_, number) => write(number, "numbering"));
  expect(all.filter((words) => !/^\p{Ll}+([ -]\p{Ll}+)*$/u.test(words))).toEqual([]);
  expect(new Set(all).size).toBe(all.length);
});

it("counts the words and makes all checks after spelling out", async () => {
  const rules = { spell_out: true, min_word_count: 4, max_word_count: 5, disallowed_words: ["nine"] };
  const { judge } = await createPipeline({ language: "en", rules, countInPlace: true });
  const { sentences } = await judge("It cost $25. It cost $125 then. We saw 9 cows.");
  expect(sentences.map(({ text, written, rule }) => [text, written, rule])).toEqual([
    ["It cost twenty-five dollars.", "It cost $25.", undefined],
    ["It cost one hundred twenty-five dollars then.", "It cost $125 then.", "max_word_count"],
    ["We saw nine cows.", "We saw 9 cows.", "disallowed_words"],
  ]);
});

it("lets the option overrule the key", async () => {
  const textWith = async (spellOut, rules) =>
    (await createPipeline({ language: "en-GB", rules, spellOut })).explain("We saw 9 cows.").text;
  expect(await textWith(true, {})).toBe("We saw nine cows.");
  expect(await textWith(false, { spell_out: true })).toBe("We saw 9 cows.");
});

it("names the languages that it can spell out to one that has no data", async () => {
  await expect(createPipeline({ language: "pl", spellOut: true })).rejects.toThrow(/"pl".*de, en, es/);
});

it("follows the key when an article is judged again, as in the studio", async () => {
  const [memory, article] = [new StageMemory(), { text: "We saw 9 cows." }];
  const texts = [];
  for (const isOn of [false, true, false]) {
    const { judge } = await createPipeline({ language: "en", rules: { spell_out: isOn }, memory });
    texts.push((await judge(article)).sentences[0].text);
  }
  expect(texts).toEqual(["We saw 9 cows.", "We saw nine cows.", "We saw 9 cows."]);
});
