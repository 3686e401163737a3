// A loader for files whose lines are: an id, a tab, a title, a tab, the text.
const HEADER = "id\ttitle\ttext";

/** @type {import("sayable").StreamLoader} */
export default {
  name: "tab-separated",
  detect: (head) => head.startsWith(HEADER),
  *parse(record) {
    // `fatal` makes wrong bytes an error instead of wrong letters.
    const line = new TextDecoder("utf-8", { fatal: true }).decode(record).trim();
    if (line === "" || line === HEADER) return;
    const [id, title, text, ...more] = line.split("\t");
    if (text === undefined || more.length > 0) throw new Error("it does not have three columns");
    // Naming the source keeps these ids and titles apart from Wikipedia's.
    yield { id, title, text, site: { wiki: "village-tales" } };
  },
};
