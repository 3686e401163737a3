import { expect } from "vitest";
import { randomNumbers } from "../../support/corpus.js";

const SUBJECTS = ["The miller", "Our neighbour", "A young woman", "The old ferryman", "Her brother"];
const VERBS = ["carried", "never sold", "painted", "did not find", "counted"];
const OBJECTS = ["the heavy sacks", "some green apples", "a narrow boat", "their winter coats"];
const PLACES = ["near the bridge", "before the storm", "with Agnes", "in Leeds that year"];

/**
 * Puts something that a reader cannot know inside one sentence of a made-up text, again and again from one seed.
 * That sentence must come out whole or not at all, and all the others must come out.
 *
 * `read` takes paragraphs, which may hold the markup, and gives the sentences without a hole. Each of `unknown`
 * takes a word and gives the markup that stands in its place.
 */
export async function expectWholeOrNothing({ read, unknown, runs = 100, seed = 1 }) {
  const random = randomNumbers(seed);
  const below = (count) => Math.floor(random() * count);
  const oneOf = (list) => list[below(list.length)];
  for (let run = 0; run < runs; run++) {
    const sentences = SUBJECTS.map(
      (subject) => `${subject} ${oneOf(VERBS)} ${oneOf(OBJECTS)} ${oneOf(PLACES)}.`,
    );
    const chosen = below(sentences.length);
    const words = sentences[chosen].slice(0, -1).split(" ");
    const place = 1 + below(words.length - 1);
    const marked = sentences.with(chosen, `${words.with(place, oneOf(unknown)(words[place])).join(" ")}.`);
    const cut = 1 + below(sentences.length - 1);
    const paragraphs = [marked.slice(0, cut).join(" "), marked.slice(cut).join(" ")];
    const found = await read(paragraphs);
    const expected = found.includes(sentences[chosen]) ? sentences : sentences.toSpliced(chosen, 1);
    expect(found, paragraphs.join("\n")).toEqual(expected);
  }
}
