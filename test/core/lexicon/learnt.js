import { withInputs } from "../../../dist/node/input/inputs.js";
import { learnLexicon } from "../../../dist/tasks/learn/index.js";

export const learnFrom = (articles) =>
  withInputs({ inputs: [articles], threads: 1 }, async (inputs) => {
    return (await learnLexicon(inputs, { rules: { language: "xx", settings: {} } })).lexicon;
  });
