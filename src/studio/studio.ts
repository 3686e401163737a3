import { isDeepStrictEqual } from "node:util";
import { UsageError } from "../core/errors.js";
import { localSources } from "../node/input/files.js";
import { loadRules } from "../node/rule-files/load.js";
import { isUrl } from "../tasks/run/inputs.js";
import { BackgroundWork, type BeginStep } from "./background.js";
import type { ProjectChoice } from "./choice.js";
import { liesIn, StudioFolder } from "./folder.js";
import { StudioProject } from "./project.js";
import type { OpenRequest, StudioState } from "./protocol.js";
import { readStored, writeStored } from "./stored.js";
import { TextShelf, UPLOAD_LIMIT } from "./texts/shelf.js";
import { fetchWikipedia } from "./texts/wikipedia.js";
import { rulePlacesOf } from "./tuning/first-rules.js";
import { WORDING } from "./wording.js";

export interface StudioOptions extends Partial<ProjectChoice> {
  /** Where the rules and the studio's own files go. Default: the working folder. */
  folder?: string;
  /** For the download of a Wikipedia. */
  contact?: string;
  dumpsUrl?: string;
}

const requireLanguageCode = (language: string) => loadRules(language, {}, { lexicon: false });

/** All that the page can see and do. */
export class Studio {
  readonly work = new BackgroundWork();
  readonly shelf: TextShelf;
  readonly folder: StudioFolder;
  private choice: Partial<ProjectChoice> = {};
  private opened?: StudioProject;

  constructor(private readonly options: StudioOptions) {
    this.folder = new StudioFolder(options.folder ?? ".");
    this.shelf = new TextShelf(this.folder);
  }

  get project(): StudioProject {
    if (!this.opened) throw new UsageError(WORDING.server.noProject);
    return this.opened;
  }

  /** Begins with what the options name, or else with what the last start worked on. */
  async start(): Promise<void> {
    const { language, inputs = [], speech, rules, from, encoding, column } = this.options;
    if (language !== undefined) await requireLanguageCode(language);
    for (const input of inputs) await this.requireText(input);
    const last = inputs.length === 0 ? await readStored<ProjectChoice>(this.choicePath) : undefined;
    const named = Object.entries({ language, speech, rules, from, encoding, column });
    const goesOn = language === undefined || language === last?.language;
    this.choice = {
      inputs,
      ...(goesOn && last),
      ...Object.fromEntries(named.filter(([, value]) => value !== undefined)),
    };
    rulePlacesOf(this.folder, this.choice.rules);
    this.choice.inputs = this.choice.inputs!.map((path) => this.folder.full(path));
    this.shelf.hold(this.choice.inputs);
    if (this.choice.language && this.shelf.paths.length > 0)
      await this.open({ ...this.choice, language: this.choice.language });
  }

  async state(): Promise<StudioState> {
    // Work that ends meanwhile must not look as if it had ended without a result.
    const work = this.work.state;
    const { language, speech, encoding, column } = this.choice;
    const { contact } = this.options;
    const project = await this.opened?.state();
    const { problem, notices } = this.work;
    return {
      setup: {
        language,
        speech,
        encoding,
        column,
        contact,
        texts: this.shelf.listed,
        uploadLimit: UPLOAD_LIMIT,
      },
      project,
      work: work ?? this.work.state,
      problem: problem && this.folder.shortIn(problem),
      notices: [...notices].map((notice) => this.folder.shortIn(notice)),
    };
  }

  /** If the new choice fails, the earlier work is back. */
  async open({ language, speech, encoding, column, wikipedia }: OpenRequest): Promise<void> {
    await requireLanguageCode(language);
    if (!wikipedia && this.shelf.paths.length === 0) throw new UsageError(WORDING.server.noText);
    await this.work.cancel();
    const { rules, from, inputs: earlierInputs } = this.choice;
    const inputs = wikipedia ? [] : this.shelf.paths;
    // The format that the command named is that of the texts that it named.
    const reading = {
      speech,
      encoding,
      column,
      from: isDeepStrictEqual(inputs, earlierInputs) ? from : undefined,
    };
    const choice: ProjectChoice = { language, rules, inputs, ...(!wikipedia && reading) };
    this.work.start(wikipedia ? "download" : "read", async (begin) => {
      this.choice = choice;
      const { dumpsUrl } = this.options;
      await this.replaceProject(async () => {
        if (wikipedia)
          choice.inputs = await fetchWikipedia(
            { ...wikipedia, language, dumpsUrl },
            this.folder,
            begin("download"),
          );
        return StudioProject.open(choice, this.folder, begin);
      });
      await this.settleIn(choice, begin);
    });
  }

  learnAgain(): void {
    const { project } = this;
    this.work.start("learn", (begin) => project.learn(begin("learn")));
  }

  run(): void {
    const { project } = this;
    this.work.start("run", (begin) => project.run(begin("run")));
  }

  async close(): Promise<void> {
    await this.work.cancel();
    await this.opened?.judging.close();
  }

  private get choicePath(): string {
    return this.folder.own("project.json");
  }

  private async replaceProject(open: () => Promise<StudioProject>): Promise<void> {
    const earlier = this.opened;
    this.opened = undefined;
    try {
      this.opened = await open();
    } catch (error) {
      this.opened = earlier;
      throw error;
    }
    await earlier?.judging.close();
  }

  /** The sentences show first, and the language is learnt behind them. */
  private async settleIn(choice: ProjectChoice, begin: BeginStep): Promise<void> {
    const { folder, project } = this;
    this.shelf.hold(choice.inputs);
    await writeStored(this.choicePath, {
      ...choice,
      inputs: choice.inputs.map((path) => folder.short(path)),
    });
    const { overview, fileProblem } = await project.tuner.state();
    if (!overview.hasLexicon && !fileProblem) await project.learn(begin("learn"));
  }

  private async requireText(input: string): Promise<void> {
    if (input === "-" || isUrl(input)) throw new UsageError(WORDING.server.notOnDisk);
    const path = this.folder.full(input);
    if (liesIn(path, this.folder.root)) throw new UsageError(WORDING.server.holdsStudio(input));
    await localSources(path);
  }
}
