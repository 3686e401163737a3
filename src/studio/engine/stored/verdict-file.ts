import { decodeUtf8 } from "../../../core/base/bytes.js";
import {
  type VerdictLine,
  Verdicts,
  VERDICTS_HEADER,
  wholeLinesOf,
} from "../../../tasks/verdicts/verdicts.js";
import type { StudioFiles } from "../host.js";
import { ownPath } from "./json-file.js";

export const verdictPathOf = (language: string) => ownPath(language, "verdicts.jsonl");

/** A language's verdicts, which serve all its texts and runs. Its user takes turns. */
export class VerdictFile {
  readonly path: string;
  revision = 0;
  private verdicts = new Verdicts();
  /** Of the file as it was last read or written. */
  private size?: number;
  /** What the file must be set to before a line is added. */
  private repaired?: string = VERDICTS_HEADER;

  constructor(
    private readonly files: StudioFiles,
    language: string,
  ) {
    this.path = verdictPathOf(language);
  }

  /** Takes in what another program changed. */
  async read(): Promise<Verdicts> {
    if ((await this.files.stat(this.path))?.size === this.size) return this.verdicts;
    const bytes = await this.files.read(this.path);
    const content = bytes ? decodeUtf8(bytes) : "";
    const whole = content.trim() === "" ? VERDICTS_HEADER : wholeLinesOf(content);
    this.verdicts = Verdicts.parse(whole, this.path);
    this.repaired = whole === content ? undefined : whole;
    this.size = bytes?.length;
    this.revision++;
    return this.verdicts;
  }

  async add(lines: VerdictLine[]): Promise<void> {
    if (lines.length === 0) return;
    const verdicts = await this.read();
    if (this.repaired !== undefined) await this.files.write(this.path, this.repaired);
    this.repaired = undefined;
    await this.files.append(this.path, lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
    for (const line of lines) verdicts.add(line);
    this.size = (await this.files.stat(this.path))?.size;
    this.revision++;
  }

  /** Makes what one review or fix says equal to `wanted`. */
  async setVotes(by: string, wanted: Map<string, "good" | "bad">): Promise<void> {
    const present = (await this.read()).votesOf(by);
    const changed = [...new Set([...present.keys(), ...wanted.keys()])].filter(
      (text) => present.get(text) !== wanted.get(text),
    );
    await this.add(changed.map((text) => ({ text, verdict: wanted.get(text) ?? "none", by })));
  }
}
