/** By wiki: words after which a footnote is part of the sentence, as in "It is proved in [4]." */
export const CITING_WORDS = new Map(
  Object.entries({
    en: "in, by, see, of, from, with, according to",
    ca: "segons, vegeu",
    cs: "v, viz, podle",
    de: "in, von, laut, siehe",
    es: "en, por, de, según, véase",
    fr: "dans, par, de, selon, voir",
    it: "in, da, di, vedi",
    nl: "volgens, zie",
    pl: "w, według, patrz",
    pt: "em, por, de, ver",
    ru: "в, из, согласно",
    sv: "enligt",
    uk: "в, у, із",
  }),
);
