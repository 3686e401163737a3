import { withInputs } from "../../../src/node/input/inputs.js";
import { learnLexicon } from "../../../src/tasks/learn/index.js";

export const learnFrom = (articles) =>
  withInputs({ inputs: [articles], threads: 1 }, async (inputs) => {
    return (await learnLexicon(inputs, { rules: { language: "xx", settings: {} } })).lexicon;
  });
