import { GitHub } from "./github.js";
import { commandIn, isKnownMember, type Request, requestOf } from "./request.js";
import type { WorkflowRun } from "./workflow-run.js";

/** Whether the event is a command from someone who may give one. */
export async function isTrustedCommand(run: WorkflowRun): Promise<boolean> {
  const event = await run.event();
  if (!commandIn(event)) return false;
  // The event calls a member whose membership is private a contributor, or nothing.
  return isKnownMember(event) || new GitHub(run).mayWrite(event.comment?.user?.login ?? "");
}

/** What the run's event asks for, if it may. Each job finds that out for itself. */
export async function permittedRequest(run: WorkflowRun): Promise<Request | undefined> {
  return requestOf(await run.event(), await isTrustedCommand(run));
}

/** The only job that a stranger's comment starts. Its token can write nothing. */
export async function checkPermission(run: WorkflowRun): Promise<void> {
  if (await isTrustedCommand(run)) await run.setOutput("trusted", "true");
  else run.onNotice("This is no command from an owner, a member or a collaborator.");
}
