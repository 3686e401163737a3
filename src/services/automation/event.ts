/** The parts of GitHub's event payloads that the jobs read. Every text in them is a stranger's. */
export interface EventPayload {
  action?: string;
  repository?: { default_branch?: string };
  issue?: { number: number; pull_request?: object };
  comment?: {
    body?: string | null;
    author_association?: string;
    user?: { type?: string; login?: string } | null;
  };
  pull_request?: { base: { sha: string }; head: { sha: string } };
  ref?: string;
  head_commit?: { message?: string } | null;
  inputs?: Record<string, string | undefined> | null;
}

export interface WorkflowEvent extends EventPayload {
  name: string;
}
