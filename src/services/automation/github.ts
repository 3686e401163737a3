import { SayableError } from "../../core/errors.js";
import type { HttpRequest } from "../../node/http/client.js";
import { HttpError } from "../../node/http/failures.js";
import type { WorkflowRun } from "./workflow-run.js";

export interface TreeEntry {
  path: string;
  mode: string;
  type: "blob" | "tree" | "commit";
  sha: string;
  size?: number;
}

interface Comparison {
  merge_base_commit: { sha: string };
  files?: { filename: string; previous_filename?: string }[];
}

function checkedSha(sha: string): string {
  if (/^[\da-f]{40}([\da-f]{24})?$/.test(sha)) return sha;
  throw new SayableError(`${JSON.stringify(sha)} is not a Git object's id.`);
}

/** The few calls of GitHub's REST API that the jobs make, all on the workflow's own repository. */
export class GitHub {
  constructor(private readonly run: WorkflowRun) {}

  async comment(issue: number, body: string): Promise<void> {
    await this.call(`issues/${Number(issue)}/comments`, { method: "POST", body: JSON.stringify({ body }) });
  }

  async headOf(pullRequest: number): Promise<string> {
    return checkedSha((await this.call<{ head: { sha: string } }>(`pulls/${Number(pullRequest)}`)).head.sha);
  }

  /** Everyone may read a public repository, so only the right to write tells a member from a stranger. */
  async mayWrite(login: string): Promise<boolean> {
    if (!/^\w[\w-]*$/.test(login)) return false;
    try {
      const { permission } = await this.call<{ permission: string }>(`collaborators/${login}/permission`);
      return permission === "admin" || permission === "write";
    } catch (error) {
      if (error instanceof HttpError && error.status === 404) return false;
      throw error;
    }
  }

  /** The commit at which `head` left `base`, and the earlier path of each file renamed since. */
  async compare(base: string, head: string): Promise<{ forkPoint: string; renamed: Map<string, string> }> {
    const range = `${encodeURIComponent(base)}...${checkedSha(head)}`;
    const { merge_base_commit: commit, files = [] } = await this.call<Comparison>(`compare/${range}`);
    const renamed = files.flatMap(({ filename, previous_filename: before }) =>
      before ? [[filename, before] as const] : [],
    );
    return { forkPoint: checkedSha(commit.sha), renamed: new Map(renamed) };
  }

  /** All but the folders under one of a commit's top folders, by path. A fork's commits can be read here too. */
  async filesIn(commit: string, folder: string): Promise<Map<string, TreeEntry>> {
    const top = (await this.tree(commit)).find(({ path, type }) => path === folder && type === "tree");
    const entries = top ? await this.tree(top.sha, "?recursive=1") : [];
    return new Map(entries.filter(({ type }) => type !== "tree").map((entry) => [entry.path, entry]));
  }

  async blob(sha: string): Promise<Buffer> {
    return Buffer.from(
      (await this.call<{ content: string }>(`git/blobs/${checkedSha(sha)}`)).content,
      "base64",
    );
  }

  private async tree(sha: string, query = ""): Promise<TreeEntry[]> {
    const reply = await this.call<{ tree: TreeEntry[]; truncated: boolean }>(
      `git/trees/${checkedSha(sha)}${query}`,
    );
    if (!reply.truncated) return reply.tree;
    throw new SayableError("This commit has more files than GitHub lists. Remove those that are not needed.");
  }

  private call<Reply>(path: string, request: HttpRequest = {}): Promise<Reply> {
    const { run } = this;
    const headers = {
      accept: "application/vnd.github+json",
      authorization: `Bearer ${run.required("GITHUB_TOKEN")}`,
      "content-type": "application/json",
      "x-github-api-version": "2022-11-28",
    };
    const url = `${run.required("GITHUB_API_URL")}/repos/${run.required("GITHUB_REPOSITORY")}/${path}`;
    return run.client.json<Reply>(url, { ...request, headers });
  }
}
