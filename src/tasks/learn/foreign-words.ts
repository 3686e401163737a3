// A small wiki holds untranslated text, whose words would pass for common ones. They give themselves away by
// their company: a language's commonest words stand in sentences with each other, and not with another's.

/** Sentences, as the keys of their words. */
type Sentences = number[][];

/** A shorter sentence often lacks common words by chance. */
const LEAST_WORDS = 7;
const COMMONEST_WORDS = 100;
const SENTENCES_FOR_A_CORE = 2000;
/** A word joins a core if its sentences hold at least this much of what the others hold of it. */
const LEAST_COMPANY = 0.4;
/** A sentence is poor in a core if it holds less than this much of what the others hold of it. */
const POOR = 0.3;
const LEAST_SUSPECT_SENTENCES = 4;
const LEAST_FOREIGN_SHARE = 0.7;

function countIn(sentence: number[], words: Set<number>): number {
  let count = 0;
  for (const key of sentence) if (words.has(key)) count++;
  return count;
}

const sumOf = <Item>(items: Item[], amount: (item: Item) => number) =>
  items.reduce((sum, item) => sum + amount(item), 0);

function sentencesByWord(sentences: Sentences): Map<number, number> {
  const counts = new Map<number, number>();
  for (const sentence of sentences) {
    sentence.forEach((key, at) => {
      if (sentence.indexOf(key) === at) counts.set(key, (counts.get(key) ?? 0) + 1);
    });
  }
  return counts;
}

/** The first of the words, and those that keep it company. */
function coreAround(words: number[], sentences: Sentences): Set<number> {
  const core = new Set<number>();
  const all = sentences.map((keys) => ({ keys, inCore: 0 }));
  const shareOfCore = (some: typeof all) =>
    sumOf(some, ({ inCore }) => inCore) / sumOf(some, ({ keys }) => keys.length);
  for (const word of words) {
    const company = all.filter(({ keys }) => keys.includes(word));
    if (shareOfCore(company) < shareOfCore(all) * LEAST_COMPANY) continue;
    core.add(word);
    for (const sentence of company) sentence.inCore = countIn(sentence.keys, core);
  }
  return core;
}

function poorIn(core: Set<number>, sentences: Sentences): Sentences {
  const usual = sumOf(sentences, (keys) => countIn(keys, core)) / sumOf(sentences, (keys) => keys.length);
  return sentences.filter((sentence) => countIn(sentence, core) < sentence.length * usual * POOR);
}

/** The common words of the language that most sentences are in. The commonest word may be another's. */
function mainCore(sentences: Sentences): Set<number> {
  const commonest = [...sentencesByWord(sentences)]
    .sort(([one, a], [other, b]) => b - a || one - other)
    .slice(0, COMMONEST_WORDS)
    .map(([key]) => key);
  const core = coreAround(commonest, sentences);
  const rest = commonest.filter((key) => !core.has(key));
  if (rest.length === 0) return core;
  const rival = coreAround(rest, sentences);
  const lead = sentences.filter((sentence) => countIn(sentence, rival) > countIn(sentence, core));
  return lead.length > sentences.length / 2 ? rival : core;
}

/** The keys of the words that stand mostly in sentences of another language. The sentences are in random order. */
export function findForeignWords(all: Sentences): Set<number> {
  const sentences = all.filter((sentence) => sentence.length >= LEAST_WORDS);
  if (sentences.length === 0) return new Set();
  const core = mainCore(sentences.slice(0, SENTENCES_FOR_A_CORE));
  const everywhere = sentencesByWord(all);
  const mostlyIn = (some: Sentences, least: number) =>
    new Set(
      [...sentencesByWord(some)]
        .filter(([key, count]) => count >= least && count >= everywhere.get(key)! * LEAST_FOREIGN_SHARE)
        .map(([key]) => key),
    );
  const suspects = mostlyIn(poorIn(core, all), LEAST_SUSPECT_SENTENCES);
  const foreign = all.filter(
    (sentence) => countIn(sentence, suspects) > Math.max(1, countIn(sentence, core)),
  );
  return mostlyIn(foreign, 1);
}
