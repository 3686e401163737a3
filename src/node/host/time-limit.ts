import { createContext, Script } from "node:vm";

/** Makes a function that does `work`, and interrupts it with an error if that takes too long. */
export function withTimeLimit<Result>(milliseconds: number, work: () => Result): () => Result {
  const context = createContext({ work });
  const script = new Script("work()");
  return () => script.runInContext(context, { timeout: milliseconds }) as Result;
}
