/** WikiExtractor's JSON for articles given as `{ title: [sentence, …] }`. */
export const articlesJson = (articles) =>
  Object.entries(articles)
    .map(
      ([title, sentences], index) =>
        `${JSON.stringify({ id: String(index + 1), title, text: sentences.join(" ") })}\n`,
    )
    .join("");

/** A made-up word for each number. */
export const wordFor = (number) => `w${[...String(number)].map((digit) => "aeioubdkmt"[digit]).join("")}o`;

/** Articles of six sentences, whose words run from common to unique. */
export function madeUpWiki(count) {
  let state = 1;
  const word = () =>
    wordFor(Math.floor(3000 ** (((state = (state * 48271) % 2147483647) / 2147483647) ** 2)));
  const sentence = () => `The ${word()} ${word()} ${word()} ${word()} here.`;
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`Page ${index}`, Array.from({ length: 6 }, sentence)]),
  );
}

/** The most sentences of any one article that a text holds. */
export const mostShown = (articles, text) =>
  Math.max(
    ...Object.values(articles).map(
      (sentences) => sentences.filter((sentence) => text.includes(sentence)).length,
    ),
  );
