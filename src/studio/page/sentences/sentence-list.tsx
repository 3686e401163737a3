import { MOST_SHOWN, type ProjectState, type SentencePage } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { useAnswer, useSettled } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Icon } from "../parts/icon.js";
import { Segments } from "../parts/segments.js";
import { EmptyState, LoadingState } from "../parts/states.js";
import { act } from "../store.js";
import { changeFilter, sentenceFilter, SENTENCES_A_PAGE } from "./filter.js";
import { SentenceRow } from "./sentence-row.js";

function Toolbar({ project: { overview, latest } }: { project: ProjectState }) {
  const { view, search } = sentenceFilter.value;
  const counts = {
    kept: overview.kept,
    dropped: overview.sentences - overview.kept,
    gained: 0,
    lost: 0,
    ...latest,
  };
  const choices = [...new Set(["kept", "dropped", view] as const)].map((value) => ({
    value,
    text: WORDING.sentences.views[value],
    note: WORDING.number(counts[value]),
  }));
  return (
    <div class="toolbar">
      <Segments
        label={WORDING.sentences.which}
        choices={choices}
        chosen={view}
        onChoose={(chosen) => changeFilter({ view: chosen, rule: undefined })}
      />
      <label class="field-with-icon">
        <Icon name="search" />
        <input
          type="search"
          dir="auto"
          aria-label={WORDING.sentences.search}
          placeholder={WORDING.sentences.search}
          value={search}
          onInput={(event) => changeFilter({ search: event.currentTarget.value })}
        />
      </label>
    </div>
  );
}

function Rows({ page, locale }: { page: SentencePage; locale: string }) {
  const { view, search, count } = sentenceFilter.value;
  if (page.total === 0)
    return (
      <EmptyState
        icon={search ? "search" : "lines"}
        words={WORDING.sentences.empty[search ? "search" : view]}
      >
        {view === "kept" && (
          <Button onClick={() => changeFilter({ view: "dropped", rule: undefined })}>
            {WORDING.sentences.toDropped}
          </Button>
        )}
        {search && (
          <Button onClick={() => changeFilter({ search: "" })}>{WORDING.sentences.clearSearch}</Button>
        )}
      </EmptyState>
    );
  return (
    <>
      <p class="list-note faint small">
        {search ? WORDING.sentences.found(page.total) : WORDING.sentences.hint}{" "}
        {!search && <span class="for-keyboard">{WORDING.sentences.keyboardHint}</span>}
      </p>
      <ul class="sentence-list">
        {page.sentences.map((sentence) => (
          <SentenceRow key={sentence.text} sentence={sentence} locale={locale} />
        ))}
      </ul>
      {page.hasMore && count < MOST_SHOWN && (
        <div class="row centred list-end">
          <Button onClick={() => changeFilter({ count: count + SENTENCES_A_PAGE })}>
            {WORDING.sentences.more}
          </Button>
        </div>
      )}
    </>
  );
}

export function SentenceList({ project }: { project: ProjectState }) {
  const query = sentenceFilter.value;
  // A fix may have done away with the chosen reason.
  const reason = project.overview.reasons.find(({ rule }) => rule === query.rule);
  const page = useAnswer(
    "sentences",
    { ...query, rule: reason?.rule, search: useSettled(query.search) },
    project.revision,
  );
  return (
    <section id="sentence-list" class="card flush" aria-label={WORDING.screens.sentences}>
      <Toolbar project={project} />
      {reason && (
        <div class="reason-about">
          <div>
            <h2>{reason.title}</h2>
            <p class="small">{reason.about}</p>
            {reason.canTurnOff && (
              <p class="small">
                <Button look="link" onClick={() => act("fix", { kind: "turnOff", rule: reason.rule })}>
                  {WORDING.sentences.turnOff}
                </Button>
              </p>
            )}
          </div>
          <Button
            look="quiet"
            icon="close"
            label={WORDING.sentences.anyReason}
            onClick={() => changeFilter({ rule: undefined })}
          />
        </div>
      )}
      {page ? <Rows page={page} locale={project.language.locale} /> : <LoadingState />}
    </section>
  );
}
