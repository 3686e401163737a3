import { computed, signal } from "@preact/signals";
import type { StudioCalls, StudioState } from "../protocol.js";
import { WORDING } from "../wording.js";
import { callStudio, StudioStopped } from "./api.js";
import { allSent } from "./outbox.js";

const POLL_MILLISECONDS = { idle: 1000, working: 300 };

export type ScreenName = keyof typeof WORDING.screens;

/** The engine's state. The page keeps none of its own that a reload could lose. */
export const studioState = signal<StudioState>();
export const hasStopped = signal(false);
/** Why the user's last action failed. */
export const actionProblem = signal<string>();
/** Why the work is not being stored. */
export const storageProblem = signal<string>();
export const actionsUnderWay = signal(0);
export const isChoosing = signal(false);

const hash = signal(location.hash.slice(1));
addEventListener("hashchange", () => (hash.value = location.hash.slice(1)));

export const shownScreen = computed(() =>
  Object.hasOwn(WORDING.screens, hash.value) ? (hash.value as ScreenName) : "sentences",
);

export function showProblem(error: unknown): void {
  if (error instanceof StudioStopped) hasStopped.value = true;
  else actionProblem.value = (error as Error).message;
}

let newestRequest = 0;

export async function refreshState(): Promise<void> {
  const request = ++newestRequest;
  await allSent();
  const state = await callStudio("state", {});
  hasStopped.value = false;
  const isNew = JSON.stringify(state) !== JSON.stringify(studioState.value);
  if (request === newestRequest && isNew) studioState.value = state;
}

/** Asking is also what makes the engine look for changed files. */
export async function followState(): Promise<never> {
  for (;;) {
    if (actionsUnderWay.value === 0) await refreshState().catch(showProblem);
    const pause = POLL_MILLISECONDS[studioState.value?.work ? "working" : "idle"];
    await new Promise((resume) => setTimeout(resume, pause));
  }
}

/** Does something that changes the engine's state, and shows the new state or the failure. Tells if it worked. */
export async function attempt(action: () => Promise<unknown>): Promise<boolean> {
  actionProblem.value = undefined;
  actionsUnderWay.value++;
  try {
    await allSent();
    await action();
    await refreshState();
    return true;
  } catch (error) {
    showProblem(error);
    return false;
  } finally {
    actionsUnderWay.value--;
  }
}

export const act = <Name extends keyof StudioCalls>(name: Name, fields: StudioCalls[Name][0]) =>
  attempt(() => callStudio(name, fields));
