export const parseLines = (text) =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));

export const namesIn = (text) => parseLines(text).map(({ name }) => name);

/** Events of the realtime stream, dealt out over three partitions. */
export const updates = (count) =>
  Array.from({ length: count }, (_, index) => ({
    name: `Ärticle ${index}`,
    identifier: index + 1,
    is_part_of: { identifier: "enwiki" },
    namespace: { identifier: 0 },
    article_body: { wikitext: "A first line.\nA second line." },
    event: { type: "update", partition: index % 3, offset: Math.floor(index / 3) },
  }));
