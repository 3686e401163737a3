import type { TemplateNames } from "./names.js";

/** Names that mean the same on every wiki that has them. */
export const COMMON: TemplateNames = {
  hidden: `
    #tag:ref, defaultsort:*, defaultsortkey:*, displaytitle:*, shortdesc:*, sfn, sfnp, sfnm, sfnmp, efn, efn-*,
    efn2, refn, refnest, rp, notetag, ref label, note label, cref, cref2, cbignore,
    short description, use dmy dates, use mdy dates, authority control,
    featured article, good article, link fa, link ga, toc limit, toc right, toc left, tocright, tocleft, italic title`,
  label: "citation needed, fact, dead link",
  citation: "cite *, citation, webarchive, wayback",
  hole: `convert, cvt, formatnum:*, ipa, ipa-*, ipac-*, lang-*, math, mvar, frac, sfrac, val, chem, chem2, nihongo,
    currentyear, pagename, as of, circa, respell, harvtxt, ill, interlanguage link`,
  block: `infobox*, taxobox, reflist, notelist, clear, clr, blockquote, quote, quotation, cquote, quote box,
    poem quote, main, main article, see also, seealso, further, multiple image, wide image, navbox*, commonscat,
    commons category, div col, div col end, refbegin, refend, br, break`,
  excluding: "disambig, disambiguation, disambig-*",
  text: {
    $1: "nowrap, nobr, nobreak, small, smaller, big, larger, nobold, noitalic, unicode, polytonic, smallcaps, small caps",
    $2: "lang, rtl-lang",
    "$3 || $2": "transl, transliteration",
    "": "shy, zwsp, wbr, lrm, rlm",
    " ...": "anchor, anchors",
    " ": "nbsp, thinsp",
    "–": "ndash",
    "—": "mdash",
    "=": "=",
    "'": "'",
  },
};
