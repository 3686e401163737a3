const repository = { default_branch: "main" };

export const ISSUE = 4;
export const PULL_REQUEST = 9;

export function commentEvent(
  body,
  { association = "MEMBER", type = "User", action = "created", number = ISSUE } = {},
) {
  const issue = {
    number,
    title: "Rules",
    ...(number === PULL_REQUEST && { pull_request: { merged_at: null } }),
  };
  return {
    action,
    repository,
    issue,
    comment: { body, author_association: association, user: { type, login: "commenter" } },
  };
}

export const pushEvent = (message, ref = "refs/heads/main") => ({
  ref,
  repository,
  head_commit: { message },
});

export const dispatchEvent = (inputs) => ({ ref: "refs/heads/main", repository, inputs });

export const pullRequestEvent = (base, head) => ({
  action: "synchronize",
  repository,
  pull_request: { number: PULL_REQUEST, base: { sha: base }, head: { sha: head, ref: "my rules" } },
});
