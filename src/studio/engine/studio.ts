import { UsageError } from "../../core/errors.js";
import { readRules } from "../../core/rules/files/read.js";
import { inputsOf } from "../../tasks/run/run.js";
import type { Fix, Misfit, OpenRequest, SetupState, StudioState } from "../protocol.js";
import { WORDING } from "../wording.js";
import { BackgroundWork, type BeginStep } from "./background.js";
import type { StudioHost } from "./host.js";
import { plainNotices, withoutJargon } from "./plain-words.js";
import { StudioProject } from "./project.js";
import { sentencesOfRun } from "./results/run.js";
import { nameOfPath, ownPath, randomName } from "./stored/json-file.js";
import { haveSameFiles, type StoredText, type TextChoice } from "./stored/model.js";
import { ProjectFile } from "./stored/project-file.js";
import { misfitOf, traitsOf } from "./texts/fit.js";
import { inputsOfText } from "./texts/inputs.js";
import { languageNameOf } from "./texts/language-names.js";
import { readTextSample, type TextSample } from "./texts/sample.js";
import { TextShelf } from "./texts/shelf.js";

/** What a start names in place of the last choice. */
export interface StartChoice extends Partial<Omit<TextChoice, "files">> {
  inputs?: string[];
  encoding?: string;
  column?: string;
}

interface OpenOptions {
  isSure?: boolean;
  /** Gives the text's files. */
  fetch?: () => Promise<string[]>;
  /** The files of one that was dropped with the text. */
  dictionary?: string[];
}

const defined = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;

/** The choice of a text, and the work on it. `calls.ts` turns the page's calls into its methods. */
export class Studio {
  readonly work = new BackgroundWork();
  readonly shelf: TextShelf;
  /** All of the next text but its files. */
  private choice: Partial<TextChoice> = {};
  private misfit?: Misfit;
  private opened?: StudioProject;

  private constructor(
    readonly host: StudioHost,
    readonly stored: ProjectFile,
  ) {
    this.shelf = new TextShelf(host, stored);
  }

  /** Begins with what is named, or else with the text that was open last. */
  static async start(host: StudioHost, named: StartChoice = {}): Promise<Studio> {
    const { language, inputs = [], speech, rules, from, encoding, column } = named;
    if (language !== undefined) await readRules(host.ruleFiles, language, {}, { lexicon: false });
    host.rulePlaces(rules);
    const studio = new Studio(host, await ProjectFile.open(host.files));
    const { texts, dropped } = studio.stored.content;
    const files = inputs.map((path) => ({ path }));
    const last = texts.find((text) =>
      inputs.length > 0
        ? text.language === language && haveSameFiles(text, { files })
        : (language ?? text.language) === text.language,
    );
    const given = defined({ language, speech, rules, from });
    studio.choice = { ...(last && choiceOf(last)), ...given };
    studio.shelf.files = (last?.files ?? files).map((file) => ({
      ...file,
      ...defined({ encoding, column }),
    }));
    studio.shelf.from = studio.choice.from;
    const chosen = studio.choice.language;
    const next = chosen && { ...studio.choice, language: chosen, files: [...studio.shelf.files] };
    if (inputs.length === 0) studio.shelf.files.push(...dropped);
    if (next && next.files.length > 0) studio.work.start("read", (begin) => studio.openText(next, begin));
    return studio;
  }

  get project(): StudioProject {
    if (!this.opened) throw new UsageError(WORDING.server.noProject);
    return this.opened;
  }

  async state(): Promise<StudioState> {
    // Work that ends meanwhile must not look as if it had ended without a result.
    const work = this.work.state;
    const project = await this.opened?.state();
    const { problem, notices } = this.work;
    return {
      setup: await this.setup(),
      project,
      abilities: { wikipedia: "fetchWikipedia" in this.host, phonemes: "pronouncer" in this.host },
      work: work ?? this.work.state,
      problem: problem && withoutJargon(problem),
      notices: plainNotices(notices),
    };
  }

  /** If the new choice fails, the earlier work is back. */
  async open({ language, wikipedia, isSure }: OpenRequest): Promise<void> {
    const { host, shelf } = this;
    await readRules(host.ruleFiles, language, {}, { lexicon: false });
    const { readable, faulty } = shelf.sorted();
    if (wikipedia ? !host.fetchWikipedia : readable.length === 0)
      throw new UsageError(wikipedia ? WORDING.server.noWikipedia : WORDING.server.noText);
    await this.work.cancel();
    const { rules, speech, language: before = language } = this.choice;
    const choice: TextChoice = {
      language,
      // A rule file serves one language.
      rules: language !== before && /\.toml$/i.test(rules ?? "") ? undefined : rules,
      files: readable,
      ...(!wikipedia && { speech, from: shelf.from }),
    };
    this.choice = choice;
    this.work.start(wikipedia ? "download" : "read", async (begin) => {
      const query = wikipedia && { ...wikipedia, language, folder: ownPath("texts") };
      if (!wikipedia)
        for (const { path } of faulty) this.work.notices.add(WORDING.server.leftOut(nameOfPath(path)));
      await this.openText(choice, begin, {
        isSure: isSure || Boolean(wikipedia),
        fetch: query && (() => host.fetchWikipedia!(query, begin("download"))),
        dictionary: shelf.dictionary,
      });
    });
  }

  /** The switch for speech takes over from what the command has said. */
  async fix(fix: Fix): Promise<void> {
    const { tuner, text } = this.project;
    await tuner.fix(fix);
    if (fix.kind !== "switch" || fix.key !== "speech" || text.speech === undefined) return;
    await this.stored.changeText(text.id, (stored) => delete stored.speech);
    await this.reopen(text.id);
  }

  async reopen(id: string): Promise<void> {
    const text = this.stored.text(id);
    if (!text) throw new UsageError(WORDING.server.badRequest("id"));
    await this.work.cancel();
    this.work.start("read", (begin) => this.openText(choiceOf(text), begin));
  }

  /** For a text whose files the user must add again. They then get its language and its rules. */
  async awaitFilesOf(text: StoredText): Promise<void> {
    await this.work.cancel();
    await this.opened?.judging.close();
    this.opened = undefined;
    this.dismiss();
    this.choice = choiceOf(text);
    this.shelf.files = structuredClone(this.stored.content.dropped);
  }

  dismiss(): void {
    this.misfit = undefined;
    this.work.dismiss();
  }

  async close(): Promise<void> {
    await this.work.cancel();
    await this.opened?.judging.close();
  }

  private async setup(): Promise<SetupState> {
    const { language } = this.choice;
    const { contact, uploadLimit } = this.host;
    const others = this.stored.content.texts.filter(({ id }) => id !== this.opened?.text.id);
    const earlier = await Promise.all(
      others.map(async ({ id, language, files, runs }) => ({
        id,
        language: await languageNameOf(language),
        names: files.map(({ path }) => nameOfPath(path)),
        sentences: runs[0]?.sentences,
      })),
    );
    return { language, contact, uploadLimit, earlier, files: this.shelf.listed, misfit: this.misfit };
  }

  /** The sentences show first, and the language is learnt behind them. */
  private async openText(
    wanted: TextChoice,
    begin: BeginStep,
    { isSure, fetch, dictionary = [] }: OpenOptions = {},
  ): Promise<void> {
    const earlier = this.opened;
    this.opened = this.misfit = undefined;
    try {
      const files = fetch ? (await fetch()).map((path) => ({ path })) : wanted.files;
      this.opened = await this.projectOf({ ...wanted, files }, begin, isSure);
    } finally {
      if (this.opened) await earlier?.judging.close();
      else await this.returnTo(earlier);
    }
    if (this.opened === earlier) return;
    if (dictionary.length > 0) {
      await this.project.useDictionary(dictionary);
      await this.shelf.forgetDictionary();
    }
    await this.project.learnIfDue(begin);
  }

  private async returnTo(earlier: StudioProject | undefined): Promise<void> {
    this.opened = earlier;
    await earlier?.takeLexiconBack();
  }

  /** None if the user must first say whether the text is in its language. */
  private async projectOf(
    wanted: TextChoice,
    begin: BeginStep,
    isSure = false,
  ): Promise<StudioProject | undefined> {
    const { host, stored } = this;
    const { language, files, speech, rules, from } = wanted;
    const known = stored.content.texts.find(
      (text) => text.language === language && haveSameFiles(text, wanted),
    );
    const sample = await this.sampleOf(wanted, known, begin);
    const traits = await traitsOf(sample);
    if (!known && !isSure) this.misfit = await misfitOf(wanted, traits, stored.content.texts);
    if (this.misfit) return undefined;

    const textId = known?.id ?? randomName();
    const settled = {
      language,
      files,
      speech,
      rules,
      from,
      isCapped: sample.isCapped,
      commonWords: traits.commonWords,
    };
    await stored.change((project) => {
      if (!known) project.texts.push({ id: textId, ...settled, runs: [] });
      Object.assign(
        project.texts.find(({ id }) => id === textId)!,
        settled,
      );
      project.dropped = project.dropped.filter(({ path }) => !files.some((file) => file.path === path));
    });
    const project = await StudioProject.open({ host, stored, textId, sample }, begin);
    try {
      await stored.change(({ texts }) =>
        texts.sort((a, b) => Number(b.id === textId) - Number(a.id === textId)),
      );
    } catch (error) {
      await project.judging.close();
      throw error;
    }
    this.choice = choiceOf(project.text);
    this.shelf.files = structuredClone([...files, ...stored.content.dropped]);
    this.shelf.from = from;
    return project;
  }

  /** Where the files have been deleted, the last run's sentences stand in, so that they can still be reviewed. */
  private async sampleOf(
    choice: TextChoice,
    known: StoredText | undefined,
    begin: BeginStep,
  ): Promise<TextSample> {
    const { host } = this;
    const { language, files } = choice;
    const hooks = begin("read");
    const run = known?.runs[0];
    const found = await Promise.all(files.map(({ path }) => host.files.stat(path)));
    if (!run?.sentences || found.every(Boolean))
      return readTextSample(await inputsOfText(host, choice, hooks), language);
    const articles = sentencesOfRun(host.files, run.folder);
    const inputs = inputsOf(
      [{ name: run.folder, articles: await firstOf(articles) }],
      { ...hooks, language },
      host.runner,
    );
    return { ...(await readTextSample(inputs, language)), isCapped: run.isCapped, isGone: true };
  }
}

const MOST_STANDING_IN = 15_000;

async function firstOf<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const first: Item[] = [];
  for await (const item of items) if (first.push(item) === MOST_STANDING_IN) break;
  return first;
}

const choiceOf = ({ language, files, speech, rules, from }: StoredText): TextChoice => ({
  language,
  files,
  speech,
  rules,
  from,
});
