import { UsageError } from "../../core/errors.js";
import { parseDate } from "../wikimedia/dates.js";
import type { WorkflowEvent } from "./event.js";

/** What a full run is to do. It holds only validated values. */
export type Request = { language: string } & (
  | { job: "extract" | "extract-wikisource" }
  | { job: "blocklist"; threshold: number }
  | { job: "rerun"; since: string }
);

const TRUSTED = ["OWNER", "MEMBER", "COLLABORATOR"];
/** How many words follow each job's name in a comment. */
const COMMENT_JOBS = new Map([
  ["extract", 1],
  ["extract-wikisource", 1],
  ["blocklist", 2],
]);

const quoted = (text: string) => JSON.stringify(text.slice(0, 60));

export function parseLanguage(text = ""): string {
  const [, base, region] = /^([a-z]{2,12})((?:[-_][a-z\d]{1,12}){0,3})$/i.exec(text.trim()) ?? [];
  if (base) return base.toLowerCase() + region!.replaceAll("_", "-");
  throw new UsageError(`${quoted(text)} is not a language code. Give one such as en or sv-SE.`);
}

function parseThreshold(text = ""): number {
  if (/^[1-9]\d{0,8}$/.test(text.trim())) return Number(text);
  throw new UsageError(`${quoted(text)} is not a threshold. Give a whole number of 1 or more, such as 80.`);
}

function validated({
  job = "",
  threshold,
  since = "",
  ...given
}: Record<string, string | undefined>): Request {
  const language = parseLanguage(given.language);
  if (job === "extract" || job === "extract-wikisource") return { job, language };
  if (job === "blocklist") return { job, language, threshold: parseThreshold(threshold) };
  if (job === "rerun") return { job, language, since: parseDate(since) };
  throw new UsageError(`There is no job ${quoted(job)}.`);
}

/** The words after `/action`. Only the first line counts, so that a reply which quotes a command starts nothing. */
export function commandIn({ action, comment }: WorkflowEvent): string[] | undefined {
  if (action !== "created" || comment?.user?.type !== "User") return undefined;
  const [line = ""] = (comment.body ?? "").trim().split(/[\r\n]/, 1);
  const [command = "", ...words] = line.trim().split(/\s+/);
  return command.toLowerCase() === "/action" ? words : undefined;
}

export const isKnownMember = ({ comment }: WorkflowEvent) =>
  TRUSTED.includes(comment?.author_association ?? "");

function fromComment(event: WorkflowEvent): Request | undefined {
  const command = commandIn(event);
  if (!command) return undefined;
  const [name = "", ...words] = command;
  const job = name.toLowerCase();
  const expected = COMMENT_JOBS.get(job);
  if (!expected) throw new UsageError(job ? `There is no job ${quoted(name)}.` : "The job is missing.");
  if (words.length !== expected) {
    throw new UsageError(`After ${job}, give the language${expected > 1 ? " and the threshold" : " only"}.`);
  }
  return validated({ job, language: words[0], threshold: words[1] });
}

function fromPush({ ref, repository, head_commit: commit }: WorkflowEvent): Request | undefined {
  if (ref !== `refs/heads/${repository?.default_branch}`) return undefined;
  const lastWord = (commit?.message ?? "").trim().split(/\s/).at(-1)!;
  const language = /^--full-wiki-extraction=(.*)/.exec(lastWord)?.[1];
  return language === undefined ? undefined : validated({ job: "extract", language });
}

/** None if the event asks for nothing, or may not ask. A malformed request is a UsageError. */
export function requestOf(event: WorkflowEvent, isTrusted = isKnownMember(event)): Request | undefined {
  if (event.name === "issue_comment") return isTrusted ? fromComment(event) : undefined;
  if (event.name === "push") return fromPush(event);
  return event.name === "workflow_dispatch" ? validated(event.inputs ?? {}) : undefined;
}

/** As a command would have it: `blocklist en 80`. */
export const describeRequest = ({ job, language, ...rest }: Request) =>
  [job, language, ...Object.values<string | number>(rest)].join(" ");
