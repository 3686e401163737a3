import { READ_AT_ONCE, READING_VIEWS, type ReadingPage, type RunState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { ShareBar } from "../parts/bar.js";
import { Button } from "../parts/button.js";
import { isKey, useKeys } from "../parts/keys.js";
import { Segments } from "../parts/segments.js";
import { EmptyState, LoadingState } from "../parts/states.js";
import { SentencesToRead } from "./reading-list.js";
import { type ReadingControls, useReading } from "./use-reading.js";

const words = WORDING.reading;

function Progress({ counts: { read, unread }, run }: Pick<ReadingPage, "counts"> & { run: RunState }) {
  const all = read + unread;
  return (
    <section>
      <h2 class="label">{words.progress}</h2>
      <p>
        <span class="figure">{WORDING.number(read)}</span> <span class="faint small">{words.of(all)}</span>
      </p>
      <ShareBar share={read / all} />
      <p class="small">{words.about}</p>
      {run.isCapped && <p class="faint small">{words.noReplacement}</p>}
      {all < run.sentences && <p class="faint small">{words.onlyFirst(all)}</p>}
      <dl class="keys faint small">
        {words.keys
          .filter(([key]) => key !== "E" || !run.isCapped)
          .map(([key, meaning]) => (
            <div key={key}>
              <dt>
                <kbd>{key}</kbd>
              </dt>
              <dd>{meaning}</dd>
            </div>
          ))}
      </dl>
    </section>
  );
}

function PageTurner({ controls: { shown, turn, goTo } }: { controls: ReadingControls }) {
  const { place, counts } = shown!;
  const { view, page } = place;
  useKeys((event) => view === "unread" && !event.repeat && isKey(event, "N") && turn("seen"));
  if (view === "unread") {
    return (
      <div class="list-end spread">
        <Button look="quiet" disabled={counts.read === 0} onClick={() => goTo({ view: "read", page: 0 })}>
          {words.back}
        </Button>
        <Button look="primary" icon="check" isOnce onClick={() => turn("seen")}>
          {words.next}
        </Button>
      </div>
    );
  }
  return (
    <div class="list-end spread">
      <Button disabled={page === 0} onClick={() => goTo({ view, page: page - 1 })}>
        {words.newer}
      </Button>
      {view === "read" && (
        <Button look="quiet" icon="undo" isOnce onClick={() => turn("none")}>
          {words.unread}
        </Button>
      )}
      <Button
        disabled={(page + 1) * READ_AT_ONCE >= counts[view]}
        onClick={() => goTo({ view, page: page + 1 })}
      >
        {words.older}
      </Button>
    </div>
  );
}

interface Props {
  run: RunState;
  locale: string;
}

/** The review of every sentence, a page at a time. */
export function ReadAll({ run, locale }: Props) {
  const controls = useReading(run.folder);
  const { shown, goTo, isTurning } = controls;
  const choices = READING_VIEWS.filter((view) => view !== "corrected" || !run.isCapped).map((value) => ({
    value,
    text: words.views[value],
    note: shown && WORDING.number(shown.counts[value]),
  }));
  return (
    <div class="columns">
      <div class="side">{shown && <Progress counts={shown.counts} run={run} />}</div>
      {shown ? (
        <section class="card flush" aria-label={words.all} aria-busy={isTurning}>
          <div class="toolbar">
            <Segments
              label={words.which}
              choices={choices}
              chosen={shown.place.view}
              onChoose={(view) => goTo({ view, page: 0 })}
            />
          </div>
          {shown.items.length > 0 ? (
            <>
              <SentencesToRead
                key={shown.visit}
                run={run}
                items={shown.items}
                locale={locale}
                controls={controls}
              />
              <PageTurner controls={controls} />
            </>
          ) : (
            <EmptyState icon="check" words={words.empty[shown.place.view]}>
              {shown.place.view === "unread" && <a href="#finish">{WORDING.review.toFinish}</a>}
            </EmptyState>
          )}
        </section>
      ) : (
        <LoadingState />
      )}
    </div>
  );
}
