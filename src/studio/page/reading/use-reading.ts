import { useEffect, useRef, useState } from "preact/hooks";
import type { ReadingItem, ReadingPage, ReadingVerdict, ReadingView } from "../../protocol.js";
import { callStudio } from "../api.js";
import { allSent, sendInOrder } from "../outbox.js";
import { showProblem } from "../store.js";

interface Place {
  view: ReadingView;
  page: number;
  like?: string[];
}

/** A page stays as it is while the reader works on it, whatever the verdicts on it. */
export function useReading(run: string) {
  const [wanted, setWanted] = useState<Place>({ view: "unread", page: 0 });
  const [shown, setShown] = useState<ReadingPage & { place: Place; visit: number }>();
  /** The word at fault in each sentence that was rejected on this page. */
  const faultyWords = useRef(new Map<string, string>());

  useEffect(() => {
    let isWanted = true;
    allSent()
      .then(() => callStudio("reading", { run, ...wanted }))
      .then(
        (page) => isWanted && setShown((old) => ({ ...page, place: wanted, visit: (old?.visit ?? 0) + 1 })),
        showProblem,
      );
    return () => void (isWanted = false);
  }, [wanted]);

  const replace = (item: ReadingItem) =>
    setShown(
      (page) => page && { ...page, items: page.items.map((one) => (one.text === item.text ? item : one)) },
    );

  /** What cannot be saved is not shown as saved. */
  function judge(texts: string[], verdict: ReadingVerdict["verdict"]): void {
    sendInOrder("judge", { run, texts, verdict }).then(
      (counts) => setShown((page) => page && { ...page, counts }),
      (error: unknown) => {
        showProblem(error);
        setWanted((place) => ({ ...place }));
      },
    );
  }

  function toggle(item: ReadingItem): void {
    const isRejected = !item.isRejected;
    faultyWords.current.delete(item.text);
    replace({ ...item, isRejected });
    judge([item.text], isRejected ? "bad" : "good");
  }

  /** After a change that the engine made: the same sentences, as they stand now. */
  async function refresh(): Promise<void> {
    const texts = shown!.items.map(({ text }) => text);
    const page = await sendInOrder("reading", { run, ...wanted, texts });
    setShown((old) => (old && old.place === wanted ? { ...old, ...page } : old));
  }

  const isTurning = shown?.place !== wanted;

  function turn(verdict: "seen" | "none"): void {
    if (!shown || isTurning) return;
    const untouched = shown.items.filter((item) => !item.isRejected && item.correction === undefined);
    judge(
      untouched.map(({ text }) => text),
      verdict,
    );
    setWanted({ view: "unread", page: 0, like: [...faultyWords.current.values()] });
    faultyWords.current.clear();
  }

  const blame = (text: string, word: string) => void faultyWords.current.set(text, word);
  return { shown, isTurning, goTo: setWanted, toggle, refresh, turn, blame };
}

export type ReadingControls = ReturnType<typeof useReading>;
