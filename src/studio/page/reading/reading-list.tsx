import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ReadingItem, RunState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { Button } from "../parts/button.js";
import { Icon } from "../parts/icon.js";
import { isKey, useKeys } from "../parts/keys.js";
import { showProblem } from "../store.js";
import { CorrectionForm } from "./correction-form.js";
import { LikePanel, MarkedText } from "./like-panel.js";
import type { ReadingControls } from "./use-reading.js";

interface Props {
  run: RunState;
  items: ReadingItem[];
  locale: string;
  controls: ReadingControls;
}

/** One page of sentences. It is made anew for each page. */
export function SentencesToRead({ run, items, locale, controls }: Props) {
  const list = useRef<HTMLUListElement>(null);
  const [correcting, setCorrecting] = useState<string>();
  /** Their offers stay open, so that the rows below do not jump away from the finger. */
  const [rejectedHere, setRejectedHere] = useState<string[]>([]);
  const rows = () => [...list.current!.querySelectorAll<HTMLElement>(".reading-text")];

  useLayoutEffect(() => {
    if (list.current!.getBoundingClientRect().top < 0) list.current!.closest(".card")!.scrollIntoView();
    if (document.activeElement === document.body || document.activeElement?.closest(".list-end"))
      list.current!.focus({ preventScroll: true });
  }, []);

  function toggle(item: ReadingItem): void {
    setRejectedHere([...rejectedHere, item.text]);
    controls.toggle(item);
  }

  function endCorrecting(index: number, isChanged: boolean): void {
    setCorrecting(undefined);
    rows()[index]!.focus();
    if (isChanged) controls.refresh().catch(showProblem);
  }

  useKeys((event) => {
    const at = rows().findIndex((row) => row.closest("li")!.contains(document.activeElement));
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const item = event.repeat ? undefined : items[at];
    if (step) rows()[Math.max(0, at + step)]?.focus();
    else if (item && isKey(event, "X")) toggle(item);
    else if (item && isKey(event, "E") && !run.isCapped) setCorrecting(item.text);
    else return;
    event.preventDefault();
  });

  return (
    <ul ref={list} class="reading-list" tabIndex={-1}>
      {items.map((item, index) => (
        <li key={item.text} class={item.isRejected ? "reading-row rejected" : "reading-row"}>
          <button
            type="button"
            class="reading-text"
            dir={item.direction}
            aria-pressed={item.isRejected}
            onClick={(event) => event.detail <= 1 && toggle(item)}
          >
            <span class="reading-box">
              <Icon name="close" />
            </span>
            <span class="unseen">{WORDING.reading.reject} </span>
            <span class="sentence" lang={locale}>
              <MarkedText tokens={item.tokens} />
            </span>
          </button>
          {!run.isCapped && (
            <Button
              look="quiet"
              icon="pen"
              label={WORDING.reading.correctOf(item.text)}
              onClick={() => setCorrecting(item.text)}
            />
          )}
          {item.correction !== undefined && (
            <p class="was faint small">
              {WORDING.reading.was} <bdi lang={locale}>{item.text}</bdi>
            </p>
          )}
          {correcting === item.text ? (
            <CorrectionForm
              run={run.folder}
              item={item}
              locale={locale}
              onClose={(isChanged) => endCorrecting(index, isChanged)}
            />
          ) : (
            item.isRejected &&
            rejectedHere.includes(item.text) && (
              <LikePanel run={run.folder} item={item} locale={locale} controls={controls} />
            )
          )}
        </li>
      ))}
    </ul>
  );
}
