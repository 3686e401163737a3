import type { TemplateNames } from "./names.js";

/** The typography of transcriptions, on the larger Wikisources. */
export const WIKISOURCE: TemplateNames = {
  hidden: `rh, running header, runningheader, rvh, nr, numérotation, колонтитул, zeile, seite, seitepr, pagenum,
    hwe, hyphenated word end, tiret2, перенос2, left sidenote, right sidenote, sidenotes begin, sidenotes end,
    textquality, textinfo, edition, featured, pd-*, pd/*, smallrefs, block center/s, block center/e, fine block/s,
    fine block/e, smaller block/s, smaller block/e`,
  block: `header, header2, translation header, textdaten, titre, encabezado, intestazione, отексте, navegar, nop, dhr,
    rule, separator, c, center, centré, centrado, centrato, right, float right, page break, t2, t3, t4`,
  excluding: "versions, translations, éditions",
  text: {
    $1: `sc, small-caps, asc, all small caps, sm, x-smaller, xx-smaller, x-larger, xx-larger, fine, blackletter, bl, sp,
      letter-spacing, sperrschrift, antiqua, razr, разрядка, greek, hebrew, u, underline`,
    "$1 ...": "di, dropinitial, drop initial, dropcap, drop cap, largeinitial, li, lettrine, sic, tooltip",
    $2: "hws, hyphenated word start, corr",
    $1$2: "tiret, перенос",
    "  ...": "gap, em",
    "—": "--",
    æ: "ae",
    œ: "oe",
    s: "ls, long s",
  },
};
