import type { Given } from "../keys.js";
import { phraseFinder } from "../phrases.js";
import { type CheckContext, defineCheck } from "./check.js";
import type { letters } from "./letters.js";
import { failing, type Test } from "./offence.js";
import { patternTest } from "./patterns.js";
import { phraseTest } from "./phrase-lists.js";
import { atLeast } from "./word-count.js";

const ONLY = "This applies to articles only.";

function needsVerb(signs: string[], { language }: CheckContext) {
  const findSign = phraseFinder(signs, language);
  return failing("article_verbs", (sentence) => !findSign(sentence));
}

/** A comma or a dash shows that a main clause may follow. */
function loneClause(openers: string[], { language }: CheckContext): Test {
  const findOpener = phraseFinder(openers, language, { place: "start" });
  return {
    rule: "article_clause_words",
    find: (sentence) => (/[,;:،，、–—]/.test(sentence) ? undefined : findOpener(sentence)),
  };
}

/** What is a fault in an encyclopedia, but everyday talk elsewhere: "See you tomorrow", "Not at all". */
export const articles = defineCheck({
  keys: {
    article_min_word_count: { type: "count", default: 0 },
    article_phrases: { type: "list", default: [] },
    article_first_words: { type: "list", default: [] },
    article_last_words: { type: "list", default: [] },
    article_clause_words: { type: "list", default: [] },
    article_verbs: { type: "list", default: [] },
    article_patterns: { type: "patterns", default: [] },
    punctuation_outside_articles: { type: "text", default: "" },
  },
  reasons: {
    article_min_word_count: {
      title: "Too few words",
      about: `In an encyclopedia, so short a sentence is often a caption or a heading. ${ONLY}`,
    },
    article_phrases: {
      title: "Speaks of the page, or of its author",
      about: `Such a sentence points to a table, a list or another section, which a listener cannot see. ${ONLY}`,
      offence: "patterns",
    },
    article_first_words: {
      title: "Starts like a note or a fragment",
      about: `These words address the reader, or carry on something that came before them. ${ONLY}`,
      offence: "patterns",
    },
    article_last_words: {
      title: "Its end seems to be missing",
      about: `The last word needs another after it, such as a number that was cut out. ${ONLY}`,
      offence: "patterns",
    },
    article_clause_words: {
      title: "Seems to lack its main clause",
      about: `It starts with a word such as "because", and no comma leads on to the rest. ${ONLY}`,
      offence: "patterns",
    },
    article_verbs: {
      title: "Seems to have no verb",
      about: `Text without any of the listed verbs and endings is mostly a caption. If it has a verb, add its ending. ${ONLY}`,
    },
    article_patterns: {
      title: "Looks like a caption, a reference or a gap",
      about: `One of these patterns found the marked text. If good sentences are hit, make it narrower. ${ONLY}`,
      offence: "patterns",
    },
  },
  create: (settings, context) => [
    settings.article_min_word_count && atLeast("article_min_word_count", settings.article_min_word_count),
    phraseTest("article_phrases", settings.article_phrases, context),
    phraseTest("article_first_words", settings.article_first_words, context, { place: "start" }),
    phraseTest("article_last_words", settings.article_last_words, context, { place: "end" }),
    settings.article_clause_words.length && loneClause(settings.article_clause_words, context),
    settings.article_verbs.length && needsVerb(settings.article_verbs, context),
    settings.article_patterns.length && patternTest("article_patterns", settings.article_patterns),
  ],
});

type MarkSettings = Given<typeof articles.keys & typeof letters.keys>;

/** The rules for text that is not from articles: lines, books and subtitles. */
export function withoutArticleRules<Some extends { settings: MarkSettings }>(rules: Some): Some {
  const { allowed_punctuation: marks, punctuation_outside_articles: more = "" } = rules.settings;
  const others = Object.entries(rules.settings).filter(([key]) => !(key in articles.keys));
  const widened = marks !== undefined && { allowed_punctuation: marks + more };
  return { ...rules, outsideArticles: true, settings: { ...Object.fromEntries(others), ...widened } };
}
