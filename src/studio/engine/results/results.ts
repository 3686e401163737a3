import { UsageError } from "../../../core/errors.js";
import type { Sentence } from "../../../core/types.js";
import type { Source } from "../../../formats/bytes/source.js";
import { legalNotesOf } from "../../../formats/output/tsv.js";
import { applyVerdicts, keysOfSentence, type Verdicts } from "../../../tasks/verdicts/verdicts.js";
import type {
  HandInState,
  MadeProduct,
  ProductRequest,
  ReadingPage,
  ReadingQuery,
  ReadingVerdict,
  ShownSentence,
} from "../../protocol.js";
import { WORDING } from "../../wording.js";
import type { StudioHost } from "../host.js";
import type { JudgingWorker } from "../judging/judging-worker.js";
import { plainNotices } from "../plain-words.js";
import { nameOfPath } from "../stored/json-file.js";
import type { StoredRun, StoredText } from "../stored/model.js";
import type { ProjectFile } from "../stored/project-file.js";
import { VerdictFile } from "../stored/verdict-file.js";
import type { GoodRules } from "../tuning/live-rules.js";
import { Turns } from "../turns.js";
import { makeProduct } from "./products.js";
import { ReadingList } from "./reading-list.js";
import { sentencesOfRun } from "./run.js";
import { SampleSheets } from "./sample-review.js";

interface Parts {
  host: StudioHost;
  stored: ProjectFile;
  textId: string;
  judging: JudgingWorker;
  rules: () => GoodRules;
}

/** The name under which a blocked word rejects sentences, so that undoing the fix can take that back. */
const voterOfFix = (word: string) => `blocked ${word}`;

/** What is done with a text's runs: reading, reviewing and handing out. One step at a time. */
export class RunResults {
  readonly verdictFile: VerdictFile;
  private readonly turns = new Turns();
  private readonly sheetStamps = new Map<string, string>();
  private reading?: { folder: string; list: ReadingList };
  private counted?: { key: string; figures: HandInState };
  /** The page can ask for these files, and for no others. A verdict makes them stale. */
  private offered = { revision: 0, paths: new Map<string, string>() };

  constructor(private readonly parts: Parts) {
    this.verdictFile = new VerdictFile(parts.host.files, this.text.language);
  }

  page(query: ReadingQuery): Promise<ReadingPage> {
    return this.withList(query.run, (list, verdicts) => list.page(query, verdicts));
  }

  judge({ run, texts, verdict }: ReadingVerdict): Promise<ReadingPage["counts"]> {
    return this.withList(run, async (list, verdicts) => {
      if (!texts.every((text) => list.has(text))) throw new UsageError(WORDING.server.badRequest("texts"));
      await this.verdictFile.add(texts.map((text) => ({ text, verdict })));
      return list.counts(verdicts);
    });
  }

  /** Gives what the rules make of the correction, unless that is one good sentence. */
  correct(folder: string, text: string, typed: string): Promise<ShownSentence[]> {
    return this.withList(folder, async (list) => {
      if (this.runAt(folder).isCapped) throw new UsageError(WORDING.server.noCorrection);
      if (!list.has(text)) throw new UsageError(WORDING.server.badRequest("text"));
      const tidy = typed.replace(/\s+/g, (spaces) => (/^[^\r\n\t]$/.test(spaces) ? spaces : " ")).trim();
      const judged = tidy === text ? undefined : await this.parts.judging.call("tryOut", tidy);
      if (judged?.length === 0) throw new UsageError(WORDING.sentences.tryEmpty);
      if (judged && (judged.length > 1 || judged[0]!.reasons.length > 0)) return judged;
      const correction = judged?.[0]!.text ?? text;
      await this.verdictFile.add([
        correction === text ? { text, verdict: "good" } : { text, verdict: "corrected", correction },
      ]);
      return [];
    });
  }

  like(folder: string, text: string, word: string) {
    return this.withList(folder, (list, verdicts) => list.like(text, word, verdicts));
  }

  rejectLike(folder: string, word: string): Promise<void> {
    return this.withList(folder, (list, verdicts) =>
      this.verdictFile.add(
        list.textsWith(word, verdicts).map((text) => ({ text, verdict: "bad", by: voterOfFix(word) })),
      ),
    );
  }

  forgetLike(word: string): Promise<void> {
    return this.turns.take(() => this.verdictFile.setVotes(voterOfFix(word), new Map()));
  }

  /** Works on a run's sheets. The sample is drawn when it is first needed, and again if its sheet is lost. */
  withSheets<Result>(folder: string, job: (sheets: SampleSheets) => Promise<Result>): Promise<Result> {
    return this.turns.take(async () => {
      const result = await job(await this.drawnSheets(folder));
      await this.takeInSheets(this.runAt(folder)).catch(() => undefined);
      return result;
    });
  }

  figures(folder: string): Promise<HandInState> {
    return this.turns.take(() => this.count(this.runAt(folder)));
  }

  make(request: ProductRequest): Promise<MadeProduct> {
    return this.turns.take(async () => {
      const { host } = this.parts;
      if (request.product === "review") await this.drawnSheets(request.run);
      const run = this.runAt(request.run);
      const figures = await this.count(run);
      const verdicts = await this.verdictFile.read();
      const notices: string[] = [];
      const product = await makeProduct(
        {
          ...{ host, run, figures, text: this.text, sheets: new SampleSheets(host.files, run) },
          sentences: this.handedOut(run, this.text.onlySeen),
          isFaulty(sentence) {
            const standing = verdicts.standingOf(keysOfSentence(sentence));
            return Boolean(standing?.isRejected || standing?.correction);
          },
          onNotice: (notice) => notices.push(notice),
        },
        request,
      );
      const folder = `${run.folder}/downloads/${request.product}`;
      await host.files.remove(folder);
      const { revision } = this.verdictFile;
      if (this.offered.revision !== revision) this.offered = { revision, paths: new Map() };
      for (const [name, content] of Object.entries(product)) {
        await host.files.write(`${folder}/${name}`, content);
        this.offered.paths.set(name, `${folder}/${name}`);
      }
      return { files: Object.keys(product), notices: plainNotices(notices) };
    });
  }

  async download(name: string): Promise<Source> {
    const path = this.offered.revision === this.verdictFile.revision && this.offered.paths.get(name);
    if (!path) throw new UsageError(WORDING.server.noSuchResult(name));
    return (await this.parts.host.files.sources(path))[0]!;
  }

  private get text(): StoredText {
    return this.parts.stored.text(this.parts.textId)!;
  }

  /** Of articles only the newest run counts, since two together may break the cap. */
  private runAt(folder: string): StoredRun {
    const run = this.text.runs.find((run, index) => run.folder === folder && (index === 0 || !run.isCapped));
    if (!run) throw new UsageError(WORDING.server.otherRun);
    return run;
  }

  private withList<Result>(
    folder: string,
    job: (list: ReadingList, verdicts: Verdicts) => Result | Promise<Result>,
  ) {
    return this.turns.take(async () => {
      const sentences = sentencesOfRun(this.parts.host.files, this.runAt(folder).folder);
      if (this.reading?.folder !== folder)
        this.reading = { folder, list: await ReadingList.of(sentences, this.parts.rules().rules) };
      return job(this.reading.list, await this.allVerdicts());
    });
  }

  private async takeInSheets(run: StoredRun): Promise<void> {
    const sheets = new SampleSheets(this.parts.host.files, run);
    const stamp = await sheets.stamp();
    // A sheet that is gone takes back none of its answers.
    if (stamp === this.sheetStamps.get(run.folder) || !(await this.parts.host.files.stat(sheets.path)))
      return;
    await this.verdictFile.setVotes(
      `${nameOfPath(run.folder)} sample ${run.sampleSeed ?? 0}`,
      await sheets.votes(),
    );
    this.sheetStamps.set(run.folder, stamp);
  }

  /** With what reviewers have written into any sheet of the language, also outside the studio. */
  private async allVerdicts(): Promise<Verdicts> {
    const texts = this.parts.stored.content.texts.filter(({ language }) => language === this.text.language);
    for (const run of texts.flatMap(({ runs }) => runs)) await this.takeInSheets(run);
    return this.verdictFile.read();
  }

  private async drawnSheets(folder: string): Promise<SampleSheets> {
    const { host, stored } = this.parts;
    const sheets = () => new SampleSheets(host.files, this.runAt(folder));
    if (!(await host.files.stat(sheets().path))) {
      // The rules may have been mended by the last sample, which would now flatter them.
      const sampleSeed = Math.floor(Math.random() * 2 ** 31);
      await this.allVerdicts();
      await stored.changeRun(folder, { sampleSeed });
      await sheets().draw(this.handedOut(this.runAt(folder)), sampleSeed);
    }
    return sheets();
  }

  private async *handedOut(
    run: StoredRun,
    onlySeen?: boolean,
  ): AsyncGenerator<Sentence & { picked: string }> {
    const verdicts = await this.verdictFile.read();
    const passing = new Set(await this.parts.judging.call("passing", verdicts.corrections));
    const apply = applyVerdicts(verdicts, { passes: (correction) => passing.has(correction), onlySeen });
    for await (const sentence of sentencesOfRun(this.parts.host.files, run.folder)) {
      const text = apply(sentence.text, run.isCapped);
      if (text !== undefined) yield { ...sentence, text, picked: sentence.text };
    }
  }

  private async count(run: StoredRun): Promise<HandInState> {
    const verdicts = await this.allVerdicts();
    const key = [run.folder, this.verdictFile.revision, this.parts.rules().digest].join();
    if (this.counted?.key === key) return this.counted.figures;
    const counts = { sentences: 0, seen: 0, corrected: 0 };
    const notes = new Map<string, boolean | undefined>();
    for await (const { text, picked, ...origin } of this.handedOut(run)) {
      counts.sentences++;
      if (verdicts.standingOf(keysOfSentence(picked))) counts.seen++;
      if (text !== picked) counts.corrected++;
      for (const note of legalNotesOf(origin)) notes.set(note.text, note.forbidsSubmission);
    }
    const legal = { legalNotes: [...notes.keys()], forbidsSubmission: [...notes.values()].includes(true) };
    this.counted = { key, figures: { ...counts, ...legal, leftOut: run.sentences - counts.sentences } };
    return this.counted.figures;
  }
}
