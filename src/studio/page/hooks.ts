import { useEffect, useState } from "preact/hooks";
import type { StudioCalls } from "../protocol.js";
import { callStudio } from "./api.js";
import { allSent } from "./outbox.js";
import { showProblem } from "./store.js";
import { memorise, recall } from "./tab-memory.js";

/** The answer to a call, asked anew when the fields or the revision change. The old one stays meanwhile. */
export function useAnswer<Name extends keyof StudioCalls>(
  name: Name,
  fields: StudioCalls[Name][0],
  revision?: unknown,
): StudioCalls[Name][1] | undefined {
  const [answer, setAnswer] = useState<StudioCalls[Name][1]>();
  useEffect(() => {
    let isWanted = true;
    allSent()
      .then(() => callStudio(name, fields))
      .then((given) => isWanted && setAnswer(given), showProblem);
    return () => void (isWanted = false);
  }, [name, JSON.stringify(fields), revision]);
  return answer;
}

/** State that outlives a reload, and a visit to another screen. */
export function useRemembered<Value>(name: string, first: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => recall<Value>(name) ?? first);
  function remember(next: Value): void {
    memorise(name, next);
    setValue(next);
  }
  return [value, remember];
}

/** A value, once typing has paused. */
export function useSettled<Value>(value: Value, milliseconds = 200): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
