import { UsageError } from "../../core/errors.js";
import { languageOf } from "../../core/languages/index.js";
import { encodeLexicon } from "../../core/lexicon/file.js";
import { draftRuleFile } from "../../tasks/draft/index.js";
import { learnLexicon, TooLittleText } from "../../tasks/learn/index.js";

import type { ProjectState, RunState } from "../protocol.js";
import { WORDING } from "../wording.js";
import type { BeginStep, WorkHooks } from "./background.js";
import type { StudioHost } from "./host.js";
import { JudgingWorker } from "./judging/judging-worker.js";
import { RunResults } from "./results/results.js";
import { runWholeText } from "./results/run.js";
import { nameOfPath } from "./stored/json-file.js";
import { journalPathOf, type StoredRun, type StoredText } from "./stored/model.js";
import type { ProjectFile } from "./stored/project-file.js";
import { installDictionary } from "./texts/dictionary.js";
import { commandFor, inputsOfText, stampOfText } from "./texts/inputs.js";
import { commonVoiceFactsOf, languageNameOf } from "./texts/language-names.js";
import { TextLexicons } from "./texts/lexicons.js";
import { kindOfText, type TextSample } from "./texts/sample.js";
import { TuningJournal } from "./tuning/journal.js";
import { LiveRules } from "./tuning/live-rules.js";
import { RuleFolder } from "./tuning/rule-folder.js";
import { Tuner } from "./tuning/tuner.js";

interface Parts {
  host: StudioHost;
  stored: ProjectFile;
  textId: string;
  sample: TextSample;
}

/** As an extraction drafts. */
async function draftFrom({ host, stored, textId, sample }: Parts, hooks: WorkHooks): Promise<string> {
  const inputs = await inputsOfText(host, stored.text(textId)!, hooks);
  const settings = {
    language: sample.language,
    kind: kindOfText(sample),
    quiet: true,
    onNotice: hooks.onNotice,
  };
  return (await draftRuleFile(inputs, settings)).text;
}

/** The text that is open, with its rules and its results. */
export class StudioProject {
  readonly results: RunResults;
  readonly tuner: Tuner;
  /** The files’ stamp, if they have shown themselves too small to learn from. */
  private tooLittle?: string;

  private constructor(
    private readonly parts: Parts,
    readonly judging: JudgingWorker,
    private readonly rules: LiveRules,
    private readonly journal: TuningJournal,
  ) {
    this.tuner = new Tuner(rules, journal, judging);
    this.results = new RunResults({ ...parts, judging, rules: () => rules.good! });
  }

  /** Without a rule file of the user's, the shipped one is copied, or else one is drafted from the text. */
  static async open(parts: Parts, begin: BeginStep): Promise<StudioProject> {
    const { host, stored, textId, sample } = parts;
    const { language, speech, rules: named } = stored.text(textId)!;
    const journal = await TuningJournal.open(host.files, journalPathOf(stored.text(textId)!));
    const folder = await RuleFolder.find(host, language, named);
    const hooks = begin("draft");
    if (!(await folder.copyShippedIfAbsent())) {
      const text = sample.isGone ? "" : await draftFrom(parts, hooks);
      await journal.keepDrafted({ text, fitting: [textId] });
      await folder.write(text);
    }
    await new TextLexicons(host.files, stored, folder).switchTo(textId);
    const judging = new JudgingWorker(host.startJudge, { sample, speech });
    const rules = new LiveRules(folder, judging);
    try {
      await rules.refresh();
      if (rules.problem) await rules.standIn(journal.good ?? "");
      const first = stored.content.texts.findLast((text) => text.language === language)!;
      await journal.adoptEarlierDraft(rules.good!.text, first.id);
    } catch (error) {
      await judging.close();
      throw error;
    }
    return new StudioProject(parts, judging, rules, journal);
  }

  get text(): StoredText {
    return this.parts.stored.text(this.parts.textId)!;
  }

  /** The folders of the language's runs of articles, if another such run is about to be made. */
  get runsToDiscard(): string[] {
    const texts = this.parts.stored.content.texts.filter(({ language }) => language === this.text.language);
    const runs = texts
      .flatMap(({ runs }) => runs)
      .filter(({ isCapped, sentences }) => isCapped && sentences > 0);
    const { isCapped, namesArticles } = this.parts.sample;
    return isCapped || namesArticles ? runs.map(({ folder }) => folder) : [];
  }

  /** A file counts once, and so do the language's articles, of which one run may be handed in. */
  private get otherSentences(): number {
    const { text } = this;
    const sourcesOf = ({ files }: StoredText, isCapped?: boolean) =>
      isCapped ? [""] : files.map(({ path }) => path);
    const counted = new Set(sourcesOf(text, this.parts.sample.isCapped));
    let sum = 0;
    for (const other of this.parts.stored.content.texts) {
      const [run] = other.runs;
      const sources = sourcesOf(other, run?.isCapped);
      if (!run || other.language !== text.language || sources.some((source) => counted.has(source))) continue;
      for (const source of sources) counted.add(source);
      sum += run.sentences;
    }
    return sum;
  }

  async state(): Promise<ProjectState> {
    const { host, stored, sample } = this.parts;
    const { isCapped, scale, isGone = false } = sample;
    const tuning = await this.tuner.state();
    const { text, rules, journal } = this;
    const { path: verdicts, revision } = this.results.verdictFile;
    const named = text.rules ?? (rules.folder.folder === "rules" ? undefined : rules.folder.folder);
    const run = await this.shownRun();
    return {
      ...{ ...tuning, isCapped, scale, isGone, run },
      id: text.id,
      language: { ...(await languageNameOf(text.language)), locale: languageOf(text.language).locale },
      commonVoice: await commonVoiceFactsOf(text.language),
      otherSentences: this.otherSentences,
      texts: text.files.map(({ path }) => nameOfPath(path)),
      ruleFile: rules.folder.path,
      draftedFrom:
        journal.drafted && (isGone || journal.drafted.fitting.includes(text.id) ? "this" : "another"),
      command: commandFor({ ...text, rules: named }, isCapped, (await host.files.stat(verdicts)) && verdicts),
      earlierRuns: text.runs.flatMap(({ folder, sentences }) =>
        folder === run?.folder ? [] : { folder, sentences },
      ),
      runsToDiscard: this.runsToDiscard,
      verdictRevision: revision,
      sourceWords: text.sourceWords ?? {},
      onlySeen: text.onlySeen ?? false,
      reviewer: stored.content.reviewer,
    };
  }

  /** The newest run. Of a text without a cap, an earlier one comes back with its rules. */
  async shownRun(): Promise<RunState | undefined> {
    const { host } = this.parts;
    const { runs } = this.text;
    const stamp = runs.length > 0 ? await stampOfText(host, this.text) : "";
    const isCurrent = (run: StoredRun) =>
      run.rulesDigest === this.rules.good!.digest && (run.textStamp ?? stamp) === stamp;
    const run = (runs[0]?.isCapped ? undefined : runs.find(isCurrent)) ?? runs[0];
    if (!run || !(await host.files.stat(run.folder))) return undefined;
    return {
      folder: run.folder,
      sentences: run.sentences,
      isCapped: run.isCapped,
      isCurrent: isCurrent(run),
    };
  }

  /** Learns where an extraction would, and where the words that were known are another text's. */
  async learnIfDue(begin: BeginStep): Promise<void> {
    const { host, stored, sample } = this.parts;
    const { fileProblem } = await this.tuner.state();
    if (fileProblem || sample.isGone) return;
    const { language, learntFrom } = this.text;
    const { lexicon, settings } = this.rules.good!.rules;
    const isUsual = stored.content.texts.some((text) => text.language === language && text.lexicon);
    const stamp = await stampOfText(host, this.text);
    const isDue = lexicon ? (learntFrom ?? stamp) !== stamp : (settings.learn ?? isUsual);
    if (isDue && stamp !== this.tooLittle) await this.learn(begin("learn"));
  }

  async learn(hooks: WorkHooks): Promise<void> {
    const { host, stored, textId, sample } = this.parts;
    const { text } = await this.tuner.requireGood();
    const stamp = await stampOfText(host, this.text);
    try {
      const rules = await this.rules.folder.load({ text, lexicon: false });
      const inputs = await inputsOfText(host, this.text, hooks);
      const { lexicon } = await learnLexicon(inputs, { rules, kind: kindOfText(sample), quiet: true });
      const lexicons = new TextLexicons(host.files, stored, this.rules.folder);
      const earlier = await lexicons.replace(textId, encodeLexicon(lexicon), stamp);
      if (earlier) hooks.onNotice(WORDING.server.earlierLexicon(earlier));
    } catch (error) {
      if (!(error instanceof TooLittleText)) throw error;
      this.tooLittle = stamp;
      hooks.onNotice(WORDING.server.tooLittleText);
    }
  }

  async useDictionary(paths: string[]): Promise<void> {
    await installDictionary(this.parts.host, this.rules.folder, paths);
    await this.tuner.useDictionary();
  }

  /** After another text has failed to open. */
  takeLexiconBack(): Promise<void> {
    const { host, stored, textId } = this.parts;
    return new TextLexicons(host.files, stored, this.rules.folder).switchTo(textId);
  }

  async redraft(hooks: WorkHooks): Promise<void> {
    await this.tuner.redraft(await draftFrom(this.parts, hooks), this.text.id);
  }

  async run(begin: BeginStep): Promise<void> {
    const { host, stored, textId, sample } = this.parts;
    const { text } = this;

    if (sample.isGone) throw new UsageError(WORDING.server.textGone);
    await this.learnIfDue(begin);
    const hooks = begin("run");
    const { rules, digest: rulesDigest } = await this.tuner.requireGood();
    const textStamp = await stampOfText(host, text);
    let sentences = 0;
    const onProgress: WorkHooks["onProgress"] = (progress) => hooks.onProgress({ ...progress, sentences });
    const inputs = await inputsOfText(host, text, { ...hooks, onProgress });
    const onSentences = (soFar: number) => (sentences = soFar);
    const run = await runWholeText(host.files, {
      inputs,
      rules,
      kind: kindOfText(sample),
      speech: text.speech,
      onSentences,
    });
    await stored.changeText(textId, ({ runs }) => runs.unshift({ ...run, rulesDigest, textStamp }));
  }

  /** A word that was blocked while reading has rejected sentences too. */
  async undo(): Promise<void> {
    const cause = await this.tuner.undo();
    if (cause.kind === "blockWord") await this.results.forgetLike(cause.text);
  }
}
