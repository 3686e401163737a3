// A text to try the studio on. Some of its sentences are there to be dropped, each for another reason.
import { callStudio, uploadFile } from "../api.js";
import { attempt, studioState } from "../store.js";

const EXAMPLE = {
  language: "en",
  name: "The last ferry.txt",
  text: `The ferry to the island leaves twice a day. My aunt has steered it for many years. She knows every rock in the bay. In winter the water is grey and very cold. Few people want to cross it then.

One evening a boy came running down the hill. He was carrying a basket under his coat. Was the boat still there? The rope was already loose, but my aunt saw him and waited, although the wind was rising and the light was nearly gone. He jumped aboard and sat down by the engine.

The crossing takes 25 minutes in calm weather. That night it took much longer. Rain blew in from the open sea. Something moved inside the basket. The boy pulled his coat over it. My aunt asked no questions at all.

Halfway across, the engine began to cough. Then it stopped. The waves pushed the boat slowly towards the rocks. Nobody could see the harbour any more. The radio (a gift from the BBC) had been broken since spring. What could they do now?

The boy opened his basket at last. A small white goose looked out of it. She shook her wings and gave a loud cry. Far away, another goose answered her. Soon a whole flock was shouting in the dark. That must be my mother's farm, said the boy.

My aunt took out the two old oars. They rowed towards the noise together. Their arms ached and their boots were full of water. At last a yellow window shone through the rain. A woman was standing on the beach with a lamp. How glad they were to see her!

Dr. Okonkwo came over the next morning. He found nothing worse than a cold. The engine needed a new pipe and some oil. You can read about the repair at www.example.org. The goose has travelled free ever since. She likes to stand at the very front. Visitors often take her for the captain.
`,
};

export const tryExample = () =>
  attempt(async () => {
    await uploadFile(new File([EXAMPLE.text], EXAMPLE.name), { as: "text" });
    await callStudio("open", { language: EXAMPLE.language });
  });

/** The example must not become a part of the user's own text. */
export async function putExampleAway(): Promise<void> {
  const example = studioState.value?.setup.files.find(({ name }) => name === EXAMPLE.name);
  if (example) await callStudio("removeFile", { id: example.id });
}
