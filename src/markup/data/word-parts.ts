const oneOf = (parts: string) => `(?:${parts.trim().split(/\s+/).join("|")})`;

/** Matches `first-second` if it starts with one of `beginnings` or ends with one of `endings`. */
const halves = (beginnings: string, endings: string) =>
  new RegExp(`^${oneOf(beginnings)}-|-${oneOf(endings)}s?$`, "u");

/** By language: a word in two halves, one of which cannot stand alone, so that the hyphen is the printer's. */
export const WORD_PARTS = new Map([
  [
    "en",
    halves(
      `ab ac af ap ar beau cer cir circum col com con cor dif dis ef em en es har il im impor ir lan moun mys
      neces ob oc op pas peo pos pres prin pur rec remem sepa ser sev sol suc suf sug sup sur sus tem ter trav
      un vil voy win yes`,
      `[dglmnt]?ing(?:ly)? ed e[nr]ed [dnpt]ed er est [st]?ion(?:al|ed|ary|ally)? [ai]tion ments? ness ly ful(?:ly)?
      [ai]bl[ey] [bcdfgkpt]le [ae]nce [ae]ncy ent ous(?:ly)? [ct]ious ity ty ture [st]ive ish ism ist ize ise ial
      [ct]ial ical cal tain(?:ed|ly)? bou?r ther [dt]er ver dren dow ple ger ber [lt]ry ery ary ory sity lage dred`,
    ),
  ],
  [
    "fr",
    halves(
      "ap com con dé em es im in mai ob pro ré sou suf sup",
      "[aei]?ment [ai]?tion sion [a-z]?aient [a-z]?eux euse [a-z]?ité ance ence able ique eur ture tre ble gne ière",
    ),
  ],
  // A German compound with a hyphen goes on with a capital, unless it is an adjective or a conjunction follows.
  [
    "de",
    halves(
      "be ge ver zer ent emp",
      "[a-z]?(?:ung|ungen) (?:lich|isch|ig)(?:e[mnrs]?)? [hk]eit(?:en)? schaft ten gen chen te",
    ),
  ],
]);
