import { languageOf } from "../../languages/index.js";
import { defineCheck } from "./check.js";
import { matching } from "./offence.js";

const SCARS = [
  /\s[,،，、]|\s[.。](?![.\d])|\s\s/, // a word was cut from before a mark, or from between two others
  /[([（「『]\s*(?:[)\]）」』]|[,;:，；：、]|\.(?![.\d]))|[,;:，；：、]\s*[)\]）]|\(\s|\s\)/, // an emptied bracket
  /""|" "(?!\p{L})|“\s*”|„\s*[“”]|«\s*»|‘\s*’|《\s*》/u, // emptied quotes
  /[,;:，；：、،]\s*(?:[,;:!?，；：、。،]|\.(?!\.\.))|[!?][,;:]{2}|(?<!\.)\.\.(?!\.)|\.\s\.|[!?]\.(?!\.)|!!|\?\?|。。/,
  /^[,;:，；：、]|\s[-–—]\s*[,.;]|\s['’]s\b/, // what led up to a mark is gone
  /\{\{|\}\}|\[\[|\]\]|''|\{\||\|\}|==|\||<\/?[a-zA-Z!][^<>]*>|&#?\w+;|__[A-Z]+__|\b(?:formula|codice)_\d/,
  /\[(?:\d+|[a-z]|citation needed|edit)\]|\uFFFD/,
];

/** French sets a space before these marks; elsewhere one shows that a word was cut. */
const SPACE_BEFORE_TALL_MARK = /\s[;:!?؟।։]/;

export const scars = defineCheck({
  keys: { reject_scars: { type: "flag", default: false } },
  reasons: {
    reject_scars: {
      title: "Traces of lost text or markup",
      about: "Empty brackets, doubled punctuation or bits of wiki markup show that the sentence is damaged.",
      offence: "patterns",
    },
  },
  create(settings, { language }) {
    if (!settings.reject_scars) return [];
    const all = languageOf(language).writing.space_before_marks ? SCARS : [...SCARS, SPACE_BEFORE_TALL_MARK];
    return [matching("reject_scars", new RegExp(all.map((scar) => scar.source).join("|"), "u"))];
  },
});
