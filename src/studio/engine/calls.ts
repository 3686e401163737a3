// What answers each call of the page, screen by screen.
import { UsageError } from "../../core/errors.js";
import {
  type Fix,
  MOST_SHOWN,
  type ProductRequest,
  READING_VIEWS,
  type ResultCalls,
  type RuleText,
  SCRIPT_FORMATS,
  SENTENCE_VIEWS,
  type SetupCalls,
  SLIDER_KEYS,
  type StudioCalls,
  SWITCH_KEYS,
  TEXT_FIXES,
  type TuningCalls,
} from "../protocol.js";
import { WORDING } from "../wording.js";
import type { ProjectZips } from "./project-zip/index.js";
import {
  amountField,
  countField,
  type Handlers,
  oneOf,
  optional,
  optionalChoice,
  optionalText,
  refuseField,
  type RequestFields,
  textField,
  textsField,
} from "./requests.js";
import type { Studio } from "./studio.js";
import { namedLanguages } from "./texts/language-names.js";

const LONGEST_TRIAL = 5000;
const LONGEST_FIX = 500;

const setupHandlers = (studio: Studio): Handlers<SetupCalls> => ({
  languages: namedLanguages,
  checkFile: (fields) => studio.shelf.check(textField(fields, "id"), optionalText(fields, "language")),
  readFileAs: (fields) =>
    studio.shelf.readAs(textField(fields, "id"), {
      encoding: optionalText(fields, "encoding"),
      column: optional(textField, fields, "column"),
    }),
  removeFile: (fields) => studio.shelf.remove(textField(fields, "id")),
  open: (fields) =>
    studio.open({
      language: textField(fields, "language", 40),

      wikipedia: fields.wikipedia
        ? { contact: textField(fields.wikipedia as RequestFields, "contact") }
        : undefined,
      isSure: fields.isSure === true,
    }),
  reopen: (fields) => studio.reopen(textField(fields, "id")),
});

function asFix(fields: RequestFields): Fix {
  const kind = oneOf(fields, "kind", [...TEXT_FIXES, "set", "switch", "turnOff"]);
  if (kind === "switch")
    return { kind, key: oneOf(fields, "key", SWITCH_KEYS), value: fields.value === true };
  if (kind === "turnOff") return { kind, rule: textField(fields, "rule") };
  if (kind === "set")
    return { kind, key: oneOf(fields, "key", SLIDER_KEYS), value: amountField(fields, "value") };
  const text = textField(fields, "text", LONGEST_FIX);
  const fits = kind.endsWith("Character") ? [...text].length === 1 : text.trim() !== "";
  return fits ? { kind, text } : refuseField("text");
}

const asRuleText = (fields: RequestFields): RuleText => ({
  text: textField(fields, "text").replace(/\r\n?/g, "\n"),
  base: textField(fields, "base"),
});

const tuningHandlers = (studio: Studio): Handlers<TuningCalls> => ({
  sentences: (fields) =>
    studio.project.judging.call("find", {
      view: oneOf(fields, "view", SENTENCE_VIEWS),
      rule: optionalText(fields, "rule"),
      search: optionalText(fields, "search"),
      count: Math.min(countField(fields, "count"), MOST_SHOWN),
    }),
  tryOut: (fields) => studio.project.judging.call("tryOut", textField(fields, "text", LONGEST_TRIAL)),
  fix: (fields) => studio.fix(asFix(fields)),
  undo: () => studio.project.undo(),
  learn() {
    const { project, work } = studio;
    work.start("learn", (begin) => project.learn(begin("learn")));
  },
  async redraft({ keep }) {
    const { project, work } = studio;
    if (keep) await project.tuner.keepRules(project.text.id);
    else work.start("draft", (begin) => project.redraft(begin("draft")));
  },
  editor: () => studio.project.tuner.editor(),
  draft: (fields) => studio.project.tuner.checkDraft(asRuleText(fields), fields.isTyped === true),
  save: (fields) => studio.project.tuner.save(asRuleText(fields)),
});

const runOf = (fields: RequestFields) => textField(fields, "run");

function asProductRequest(fields: RequestFields): ProductRequest {
  const run = runOf(fields);
  const product = oneOf(fields, "product", [
    "sentences",
    "report",
    "review",
    "pullRequest",
    "selection",
    "submission",
  ]);
  if (product === "submission")
    return { run, product, overrulesCopyright: fields.overrulesCopyright === true };
  if (product !== "selection") return { run, product };
  return {
    ...{ run, product, size: countField(fields, "size") },
    format: optionalChoice(fields, "format", SCRIPT_FORMATS),
    balance: optionalChoice(fields, "balance", ["letters", "phonemes"]),
    questions: optional(amountField, fields, "questions"),
    exclamations: optional(amountField, fields, "exclamations"),
  };
}

const resultHandlers = (studio: Studio): Handlers<ResultCalls> => ({
  run({ discardsEarlier }) {
    const { project, work } = studio;
    if (project.runsToDiscard.length > 0 && discardsEarlier !== true)
      throw new UsageError(WORDING.server.discardFirst);
    work.start("run", (begin) => project.run(begin));
  },

  reading: (fields) =>
    studio.project.results.page({
      run: runOf(fields),
      view: oneOf(fields, "view", READING_VIEWS),
      page: countField(fields, "page"),
      like: optional(textsField, fields, "like"),
      texts: optional(textsField, fields, "texts"),
    }),
  judge: (fields) =>
    studio.project.results.judge({
      run: runOf(fields),
      texts: textsField(fields, "texts"),
      verdict: oneOf(fields, "verdict", ["seen", "good", "bad", "none"]),
    }),
  correct: (fields) =>
    studio.project.results.correct(
      runOf(fields),
      textField(fields, "text"),
      textField(fields, "correction", LONGEST_TRIAL),
    ),
  like: (fields) =>
    studio.project.results.like(runOf(fields), textField(fields, "text"), textField(fields, "word")),
  async blockLike(fields) {
    const { tuner, results } = studio.project;
    const [run, word] = [runOf(fields), textField(fields, "word")];
    await results.like(run, "", word);
    await tuner.fix(asFix({ kind: "blockWord", text: word }));
    await results.rejectLike(run, word);
  },

  review: (fields) =>
    studio.project.results.withSheets(runOf(fields), (sheets) =>
      sheets.state(countField(fields, "reviewer")),
    ),
  answer(fields) {
    const answer = {
      run: runOf(fields),
      reviewer: countField(fields, "reviewer"),
      text: textField(fields, "text"),
      verdict: optionalChoice(fields, "verdict", ["ok", "error"]),
      kind: optionalChoice(fields, "kind", Object.keys(WORDING.review.kinds)),
    };
    return studio.project.results.withSheets(answer.run, async (sheets) => {
      await sheets.answer(answer);
      return sheets.state(answer.reviewer);
    });
  },
  chooseReviewer: (fields) =>
    studio.stored.change((project) => (project.reviewer = countField(fields, "reviewer"))),
  chooseBlank: (fields) =>
    studio.stored.changeRun(runOf(fields), { blank: optionalChoice(fields, "blank", ["ok", "skip"]) }),
  decideCell(fields) {
    const [sheet, text, said] = ["sheet", "text", "said"].map((name) => textField(fields, name)) as [
      string,
      string,
      string,
    ];
    const cell = { sheet, text, said, row: countField(fields, "row"), column: countField(fields, "column") };
    const verdict = oneOf(fields, "verdict", ["ok", "error", "skip"]);
    return studio.project.results.withSheets(runOf(fields), (sheets) => sheets.decide(cell, verdict));
  },
  removeSheet: (fields) =>
    studio.project.results.withSheets(runOf(fields), (sheets) => sheets.remove(textField(fields, "name"))),

  handIn: (fields) => studio.project.results.figures(runOf(fields)),
  describe: (fields) =>
    studio.stored.changeText(textField(fields, "text"), (text) => {
      if (typeof fields.onlySeen === "boolean") text.onlySeen = fields.onlySeen;
      for (const name of ["source", "rationale", "domain", "variant"] as const)
        if (name in fields) (text.sourceWords ??= {})[name] = textField(fields, name, LONGEST_TRIAL);
    }),
  async make(fields) {
    const { project } = studio;
    const request = asProductRequest(fields);
    // The text goes with the rule file as it is now.
    const { run } = await project.state();
    if (request.product === "pullRequest" && !(run?.isCurrent && run.folder === request.run))
      throw new UsageError(WORDING.server.staleRun);
    return project.results.make(request);
  },
});

export const handlersOf = (studio: Studio, zips: ProjectZips): Handlers<StudioCalls> => ({
  state: () => studio.state(),
  cancel: () => studio.work.cancel(),
  dismiss: () => studio.dismiss(),
  saveProject: () => zips.save(),
  ...setupHandlers(studio),
  ...tuningHandlers(studio),
  ...resultHandlers(studio),
});
