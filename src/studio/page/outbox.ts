// Answers come faster than they are saved. They wait here in order, and outlive a reload. Each can be sent twice.
import type { StudioCalls } from "../protocol.js";
import { callStudio } from "./api.js";
import { memorise, recall } from "./tab-memory.js";

type Letter = [name: keyof StudioCalls, fields: object];

const KEY = "outbox";
const waiting: Letter[] = [];
let last: Promise<unknown> = Promise.resolve();
let isLeaving = false;

const remember = () => isLeaving || memorise(KEY, waiting);

/** Calls the engine after all that was sent before. */
export function sendInOrder<Name extends keyof StudioCalls>(name: Name, fields: StudioCalls[Name][0]) {
  waiting.push([name, fields]);
  remember();
  const answer = last
    .then(() => callStudio(name, fields))
    .finally(() => {
      waiting.shift();
      remember();
    });
  last = answer.catch(() => undefined);
  return answer;
}

/** Resolves when all that was sent so far has its answer. */
export const allSent = () => last;

/** Sends what the page left behind at its last visit, and sees to the next. */
export function openOutbox(): void {
  for (const [name, fields] of recall<Letter[]>(KEY) ?? []) sendInOrder(name, fields).catch(() => undefined);
  // A tab that is closed has no next visit.
  addEventListener("pagehide", () => {
    isLeaving = true;
    for (const [name, fields] of waiting.slice(1)) callStudio(name, fields).catch(() => undefined);
  });
  addEventListener("pageshow", () => (isLeaving = false));
}
