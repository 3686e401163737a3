import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ReadingItem, ShownSentence } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { useRemembered } from "../hooks.js";
import { sendInOrder } from "../outbox.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { showProblem } from "../store.js";
import { MarkedText } from "./like-panel.js";

const words = WORDING.reading;

function Faults({ faults, locale }: { faults: ShownSentence[]; locale: string }) {
  const [{ tokens, direction, reasons }] = faults as [ShownSentence];
  if (faults.length > 1 || reasons.length === 0) return <Banner tone="error">{words.notOne}</Banner>;
  return (
    <Banner tone="error">
      {words.notPassed} <strong>{reasons.map(({ title }) => title).join(" · ")}</strong>
      <p class="like" lang={locale} dir={direction}>
        <MarkedText tokens={tokens} />
      </p>
    </Banner>
  );
}

interface Props {
  run: string;
  item: ReadingItem;
  locale: string;
  onClose: (isChanged: boolean) => void;
}

export function CorrectionForm({ run, item, locale, onClose }: Props) {
  const [typed, setTyped] = useRemembered<{ text?: string; correction?: string }>("correction", {});
  const correction = (typed.text === item.text ? typed.correction : item.correction) ?? item.text;
  const [faults, setFaults] = useState<ShownSentence[]>([]);
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current!.focus(), []);

  function close(isChanged: boolean): void {
    setTyped({});
    onClose(isChanged);
  }
  const save = (wanted: string) =>
    sendInOrder("correct", { run, text: item.text, correction: wanted }).then(
      (found) => (found.length > 0 ? setFaults(found) : close(true)),
      showProblem,
    );
  function onKeyDown(event: KeyboardEvent): void {
    // Enter also ends the composing of a Chinese or Japanese word.
    if (event.isComposing) return;
    if (event.key === "Escape") close(false);
    if (event.key !== "Enter") return;
    event.preventDefault();
    void save(correction);
  }

  return (
    <div class="row-panel">
      <textarea
        ref={field}
        rows={2}
        maxLength={1000}
        lang={locale}
        dir={item.direction}
        aria-label={words.correction}
        value={correction}
        onInput={(event) => setTyped({ text: item.text, correction: event.currentTarget.value })}
        onKeyDown={onKeyDown}
      />
      {faults.length > 0 && <Faults faults={faults} locale={locale} />}
      <div class="row">
        <Button look="primary" disabled={correction.trim() === ""} onClick={() => save(correction)}>
          {words.save}
        </Button>
        <Button onClick={() => close(false)}>{WORDING.cancel}</Button>
        {item.correction !== undefined && <Button onClick={() => save(item.text)}>{words.original}</Button>}
      </div>
    </div>
  );
}
