/** Lower case, without accents on Latin letters, and with single spaces. */
export function plain(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(?<=[a-z])\p{M}+|\p{Cf}|\p{Variation_Selector}|\p{Emoji_Modifier}/gu, "")
    .replace(/[\s_]+/g, " ")
    .trim();
}

const words = (list: string) => new Set(list.split(/,\s*/).map(plain));

/** Verdicts that mean the same under any heading. */
export const GOOD =
  words(`ok, okay, o.k, k, good, fine, correct, right, valid, pass, passed, accept, accepted,
  approve, approved, keep, all good, looks good, no error, no errors, no problem, no problems, no issue, no issues,
  👍, gut, richtig, korrekt, bon, bien, bueno, correcto, correcta, correto, corretto, goed, dobrze, doğru, ок,
  хорошо, верно, صحيح, 正确`);
export const BAD = words(`error, errors, err, bad, wrong, incorrect, invalid, fail, failed, reject, rejected,
  defective, broken, remove, delete, not ok, not okay, not good, not correct, nok, ko, ng, 👎, fehler, schlecht,
  erreur, mauvais, mal, incorrecto, erro, errado, errore, fout, błąd, yanlış, ошибка, плохо, неверно, خطأ, 错误`);

/** Answers to the heading's question. Spreadsheets write a checkbox as TRUE or FALSE in their own language. */
export const YES =
  words(`yes, y, yep, true, ✓, ✔, ✅, ☑, √, ja, oui, sí, sim, tak, ano, evet, да, так, نعم, بله,
  כן, 是, はい, wahr, vrai, verdadero, verdadeiro, vero, waar, prawda, истина`);
export const NO =
  words(`no, n, nope, false, nein, non, não, nee, nej, nie, ne, hayır, нет, ні, لا, خیر, לא, 否,
  いいえ, falsch, faux, falso, onwaar, fałsz, ложь`);
export const CROSS = words("✗, ✘, ❌, ✖, ×");
export const SKIP = words("skip, skipped, n/a, -, –, —");

/** Kinds of error, and the starts of the words that name them. */
export const KINDS: Record<string, RegExp> = {
  grammar: /\b(gramm[ae]r|grammati)/,
  spelling: /\b(spelling|misspel|typos?\b|orthograph)/,
  fragment: /\b(fragment|incomplete|cut off|truncated|missing words?\b|words? missing)/,
  pronunciation: /\b((un)?prono?unc|hard to (say|read))/,
  foreign: /\b(foreign|wrong language)/,
  abbreviation: /\b(abbr|acronym)/,
  symbol: /\b(symbol|markup)/,
  punctuation: /\bpunctuat/,
  meaning: /\b(meaning|nonsense|no sense)/,
  offensive: /\boffensive/,
  other: /^other\b/,
};

/** What headings say, in `plain` form. */
export const HEADINGS = {
  sentence:
    /^(the |original |extracted |sample )?(sentences?|texts?|phrases?|frases?|satz|zin|zdanie|cumle|oracion|предложение)( text| to review)? ?(\(.*\))?:?$/,
  number: /^((sentence|row|line) ?)?(#|no\.?|nr\.?|n°|num|number|id|index|row|line)$/,
  comment:
    /\b(kinds?|types?|category|comments?|notes?|reasons?|remarks?|why|description|details|kommentar|commentaire|comentario)\b/,
  person: /^(reviewer|reviewer name|name|reviewed by|rater|checked by)$/,
  verdict:
    /\b(verdicts?|results?|ratings?|judge?ments?|status|decision|answer|assessment|evaluation|review)\b/,
  asksIfGood: /\b(ok|okay|good|correct|valid|accept(ed|able)?|approved?|pass|fine)\b/,
  asksIfBad: /\b(errors?|wrong|bad|incorrect|invalid|problems?|mistakes?|defect(ive)?|reject(ed)?|not ok)\b/,
  reviewer: /\b(reviewer|rater|annotator)/,
  /** Added columns, whose content may look like verdicts. */
  unrelated:
    /\b(source|url|title|article|date|words?|count|length|total|sum|done|checked|reviewed|average|rate)\b/,
};
