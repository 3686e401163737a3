import { appendFile, readFile } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, UsageError } from "../../core/errors.js";
import { HttpClient } from "../../node/http/client.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import type { WorkflowEvent } from "./event.js";
import { paragraphs } from "../../formats/output/markdown.js";
import { quotedBlock } from "./markdown.js";

/** The folders that the workflows pass from job to job as artifacts. `scratch` stays on its runner. */
type Folder = "plan" | "parts" | "notes" | "result" | "scratch";

/** A job's view of GitHub Actions: what it is given, and where it leaves things. */
export class WorkflowRun {
  readonly client: HttpClient;

  constructor(
    private readonly env: Record<string, string | undefined>,
    readonly onNotice: (message: string) => void,
  ) {
    this.client = new HttpClient(this.network);
  }

  /** A variable that is not set reaches a step as an empty string. */
  optional(name: string): string | undefined {
    return this.env[name]?.trim() || undefined;
  }

  required(name: string): string {
    const value = this.optional(name);
    if (value) return value;
    throw new UsageError(`${name} is not set. This program is for the workflows in .github/workflows.`);
  }

  /** A setting given in megabytes. */
  bytes(name: string, defaultMegabytes: number): number {
    const megabytes = Number(this.optional(name) ?? defaultMegabytes);
    if (megabytes > 0 && Number.isFinite(megabytes)) return Math.ceil(megabytes * 1e6);
    throw new UsageError(`The variable ${name} must be a number above 0, such as ${defaultMegabytes}.`);
  }

  async event(): Promise<WorkflowEvent> {
    const payload = JSON.parse(await readFile(this.required("GITHUB_EVENT_PATH"), "utf8")) as object;
    return { ...payload, name: this.required("GITHUB_EVENT_NAME") };
  }

  get network() {
    return { contact: this.optional("SAYABLE_CONTACT") ?? this.repositoryUrl, onNotice: this.onNotice };
  }

  get repositoryUrl(): string {
    return `${this.required("GITHUB_SERVER_URL")}/${this.required("GITHUB_REPOSITORY")}`;
  }

  get url(): string {
    return `${this.repositoryUrl}/actions/runs/${this.required("GITHUB_RUN_ID")}`;
  }

  path(folder: Folder, ...names: string[]): string {
    return join(this.required("RUNNER_TEMP"), folder, ...names);
  }

  checkedOut(path: string): string {
    return join(this.required("GITHUB_WORKSPACE"), path);
  }

  /** A text with its paths as the repository has them. */
  withShortPaths(text: string): string {
    const roots = [
      this.path("plan"),
      this.path("scratch", "head"),
      this.path("scratch", "base"),
      this.checkedOut("."),
    ];
    return roots.reduce((shorter, root) => shorter.replaceAll(`${root}/`, ""), text);
  }

  /** Markdown that gives the cause of something: an error, or a text. */
  explained(lead: string, cause: unknown): string {
    return paragraphs(lead, quotedBlock(this.withShortPaths(messageOf(cause))));
  }

  /** Outputs reach expressions, so a value must be a plain word or a list of numbers. */
  async setOutput(name: string, value: string): Promise<void> {
    if (!/^[\w,[\]]+$/.test(value)) throw new Error(`The output ${name} is not a plain value.`);
    await appendFile(this.required("GITHUB_OUTPUT"), `${name}=${value}\n`);
  }

  summarise(markdown: string): Promise<void> {
    return appendFile(this.required("GITHUB_STEP_SUMMARY"), `${markdown}\n\n`);
  }

  /** For the job's summary, and for the comment that closes the run. */
  async leaveNote(name: string, markdown: string): Promise<void> {
    await this.summarise(markdown);
    await writeFileAtomic(this.path("notes", `${name}.md`), markdown);
  }
}
