import { languageOf } from "../../languages/index.js";
import { defineCheck } from "./check.js";
import { phraseTest } from "./phrase-lists.js";

const EXCEPTIONS = "If the marked word is harmless, add it to always_allowed_words.";

export const offensive = defineCheck({
  keys: {
    reject_swearing: { type: "flag", default: false },
    swear_words: { type: "list", default: [] },
    reject_sex_and_violence: { type: "flag", default: false },
  },
  reasons: {
    reject_swearing: {
      title: "Swearing or a slur",
      about: `Nobody should be asked to say this aloud. ${EXCEPTIONS}`,
      offence: "words",
    },
    reject_sex_and_violence: {
      title: "Speaks of sex or violence",
      about: `Some speakers do not want to read such sentences. ${EXCEPTIONS}`,
      offence: "words",
    },
  },
  create(settings, context) {
    const { swearing, sex_and_violence } = languageOf(context.language).offensive;
    return [
      phraseTest(
        "reject_swearing",
        [...(settings.reject_swearing ? swearing : []), ...settings.swear_words],
        context,
      ),
      settings.reject_sex_and_violence && phraseTest("reject_sex_and_violence", sex_and_violence, context),
    ];
  },
});
