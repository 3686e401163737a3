/** An ELAN file. A tier's `texts` take a second each, from `first` on. One with a `parent` refers to that one's. */
export function eafOf(tiers) {
  const count = Math.max(0, ...tiers.map(({ texts, first = 0 }) => first + texts.length)) + 1;
  const slots = Array.from(
    { length: count },
    (_, at) => `<TIME_SLOT TIME_SLOT_ID="t${at}" TIME_VALUE="${1000 * at}"/>`,
  );
  function tierOf({ name, parent, language, texts, first = 0 }) {
    const annotations = texts.map((text, at) => {
      const [kind, link] = parent
        ? ["REF", `ANNOTATION_REF="${parent}${at}"`]
        : ["ALIGNABLE", `TIME_SLOT_REF1="t${first + at}" TIME_SLOT_REF2="t${first + at + 1}"`];
      const value = `<ANNOTATION_VALUE>${text}</ANNOTATION_VALUE>`;
      return `<ANNOTATION><${kind}_ANNOTATION ANNOTATION_ID="${name}${at}" ${link}>${value}</${kind}_ANNOTATION></ANNOTATION>\n`;
    });
    const more = (parent ? ` PARENT_REF="${parent}"` : "") + (language ? ` LANG_REF="${language}"` : "");
    return `<TIER TIER_ID="${name}" LINGUISTIC_TYPE_REF="default-lt"${more}>\n${annotations.join("")}</TIER>\n`;
  }
  return `<?xml version="1.0"?>\n<ANNOTATION_DOCUMENT FORMAT="3.0">\n${tiers.map(tierOf).join("")}<TIME_ORDER>${slots.join("")}</TIME_ORDER></ANNOTATION_DOCUMENT>\n`;
}

/** A FLEx text of one paragraph. Each phrase is the XML within it. */
export const flextextOf = (phrases, title = "Hadithi") => `<?xml version="1.0"?>
<document version="2"><interlinear-text><item type="title" lang="en">${title}</item><paragraphs><paragraph><phrases>
${phrases.map((phrase) => `<phrase>${phrase}</phrase>\n`).join("")}</phrases></paragraph></paragraphs></interlinear-text></document>\n`;
