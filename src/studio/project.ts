import { hash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { digest } from "../node/state/digest.js";
import { languageOf } from "../core/languages/index.js";
import { writeFileAtomic } from "../node/output/atomic-file.js";
import { ifPresent } from "../services/wikimedia/disk.js";
import { learn } from "../node/learning/learn.js";
import { TooLittleText } from "../tasks/learn/index.js";
import type { BeginStep, WorkHooks } from "./background.js";
import { commandFor, type ProjectChoice } from "./choice.js";
import type { StudioFolder } from "./folder.js";
import { JudgingThread } from "./judging/thread.js";
import { languageNameOf } from "./language-names.js";
import type { ProjectState } from "./protocol.js";
import { RunResults } from "./results/results.js";
import { runWholeInput } from "./results/run.js";
import { readTextSample, type TextSample } from "./texts/sample.js";
import { ensureRuleFile, rulePlacesOf } from "./tuning/first-rules.js";
import { TuningJournal } from "./tuning/journal.js";
import { LiveRules } from "./tuning/live-rules.js";
import { stampOfFiles } from "./tuning/rule-disk.js";
import { Tuner } from "./tuning/tuner.js";
import { WORDING } from "./wording.js";

interface Parts extends Pick<TextSample, "isCapped" | "scale"> {
  folder: StudioFolder;
  choice: ProjectChoice;
  ruleFile: string;
}

/** One language with its texts, its rules and its results. */
export class StudioProject {
  private constructor(
    private readonly parts: Parts,
    readonly judging: JudgingThread,
    readonly tuner: Tuner,
    readonly results: RunResults,
  ) {}

  static async open(choice: ProjectChoice, folder: StudioFolder, begin: BeginStep) {
    const { language, speech = false } = choice;
    const rulePlaces = rulePlacesOf(folder, choice.rules);
    const journal = await TuningJournal.open(folder.own(language, "changes.json"));
    const results = await RunResults.open(folder, language);
    const sample = await readTextSample({ ...choice, ...begin("read") });
    const ruleFile = await ensureRuleFile(sample, rulePlaces, begin("draft"));
    const judging = new JudgingThread({ sample, speech, ruleFile });
    const rules = new LiveRules(language, ruleFile, judging);
    try {
      await rules.refresh();
      if (rules.problem) await rules.standIn(journal.good ?? "");
    } catch (error) {
      await judging.close();
      throw error;
    }
    const parts = { folder, choice, ruleFile, isCapped: sample.isCapped, scale: sample.scale };
    return new StudioProject(parts, judging, new Tuner(rules, journal), results);
  }

  async state(): Promise<ProjectState> {
    const { folder, choice, ruleFile, isCapped, scale } = this.parts;
    const rules = choice.rules ?? folder.short(dirname(ruleFile));
    const inputs = choice.inputs.map((path) => folder.short(path));
    const tuning = await this.tuner.state();
    return {
      ...tuning,
      fileProblem: tuning.fileProblem && folder.shortIn(tuning.fileProblem),
      language: { ...languageNameOf(choice.language), locale: languageOf(choice.language).locale },
      texts: inputs.map((path) => basename(path)),
      isCapped,
      scale,
      ruleFile: folder.short(ruleFile),
      command: commandFor({ ...choice, inputs, rules: rules === "rules" ? undefined : rules }, isCapped),
      run: this.results.state(await this.stamp()),
    };
  }

  /** Writes the lexicon beside the rule file, where the studio and the commands find it. */
  async learn(hooks: WorkHooks): Promise<void> {
    const { folder, choice, ruleFile } = this.parts;
    const output = join(dirname(ruleFile), "lexicons", `${choice.language}.lexicon`);
    const copy = await this.copyOfLexicon(output);
    try {
      await learn({ ...choice, ...hooks, rules: ruleFile, output, force: copy !== undefined });
      if (copy) hooks.onNotice(WORDING.server.earlierLexicon(folder.short(copy)));
    } catch (error) {
      if (!(error instanceof TooLittleText)) throw error;
      hooks.onNotice(WORDING.server.tooLittleText);
    }
  }

  async run(hooks: WorkHooks): Promise<void> {
    const { folder, choice, ruleFile, isCapped } = this.parts;
    await this.tuner.requireGood();
    const stamp = await this.stamp();
    const run = await runWholeInput(
      folder.own(choice.language),
      { ...choice, rules: ruleFile, isCapped },
      hooks,
    );
    const texts = choice.inputs.map((path) => basename(path));
    await this.results.adopt({ ...run, stamp, texts, isCapped, language: languageNameOf(choice.language) });
  }

  /** It may be from a far larger text than this one. */
  private async copyOfLexicon(path: string): Promise<string | undefined> {
    const { folder, choice } = this.parts;
    const bytes = await ifPresent(path, readFile(path));
    if (!bytes) return undefined;
    const copy = folder.own(choice.language, `earlier-${hash("sha256", bytes).slice(0, 8)}.lexicon`);
    await writeFileAtomic(copy, bytes);
    return copy;
  }

  private async stamp(): Promise<string> {
    const { inputs, speech, from, encoding, column } = this.parts.choice;
    return digest(this.tuner.stamp, await stampOfFiles(inputs), speech, from, encoding, column);
  }
}
