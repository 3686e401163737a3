import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../core/errors.js";
import type { StudioFolder } from "../folder.js";
import type { MadeProduct, ProductRequest, ReviewAnswer, ReviewState, RunState } from "../protocol.js";
import { readStored, writeStored } from "../stored.js";
import { Turns } from "../turns.js";
import { WORDING } from "../wording.js";
import { type DescribedRun, makeProduct } from "./products.js";
import { readReview, writeAnswer } from "./review.js";
import { RUN_FILES } from "./run.js";

/** `stamp` names the rules and texts that it was made with. */
type StoredRun = DescribedRun & { stamp: string };

/** A language's newest run. Only this one is reviewed and handed out. */
export class RunResults {
  private readonly turns = new Turns();
  /** The page can ask for these files, and for no others. */
  private readonly offered = new Set<string>();

  private constructor(
    private readonly folder: StudioFolder,
    private readonly path: string,
    private stored: StoredRun | undefined,
  ) {}

  static async open(folder: StudioFolder, language: string): Promise<RunResults> {
    const path = folder.own(language, "run.json");
    return new RunResults(folder, path, await readStored<StoredRun>(path));
  }

  state(stamp: string): RunState | undefined {
    if (!this.stored || !existsSync(this.folder.full(this.stored.folder))) return undefined;
    const { folder, sentences } = this.stored;
    return { folder, sentences, isCurrent: stamp === this.stored.stamp };
  }

  async adopt(run: StoredRun): Promise<void> {
    const stored = { ...run, folder: this.folder.short(run.folder) };
    await writeStored(this.path, stored);
    this.stored = stored;
    this.offered.clear();
  }

  /** With an answer, that is saved first. */
  review(reviewer: number, answer?: ReviewAnswer): Promise<ReviewState> {
    return this.turns.take(async () => {
      const path = join(this.run.folder, RUN_FILES.review);
      if (answer) await writeAnswer(path, answer);
      return { ...(await readReview(path, reviewer)), path: this.folder.short(path) };
    });
  }

  make(request: ProductRequest): Promise<MadeProduct> {
    return this.turns.take(async () => {
      const made = await makeProduct(this.run, request);
      for (const name of made.files) this.offered.add(name);
      for (const name of made.files) this.pathOf(name);
      return made;
    });
  }

  pathOf(name: string): string {
    const path = join(this.run.folder, name);
    if (this.offered.has(name) && existsSync(path)) return path;
    throw new UsageError(WORDING.server.noSuchResult(name));
  }

  private get run(): DescribedRun {
    if (!this.stored) throw new UsageError(WORDING.server.runFirst);
    return { ...this.stored, folder: this.folder.full(this.stored.folder) };
  }
}
