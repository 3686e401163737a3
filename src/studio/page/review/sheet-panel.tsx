import type { ReviewState, StudioCalls } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { callStudio, downloadFile, uploadFile } from "../api.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { Icon } from "../parts/icon.js";
import { attempt } from "../store.js";

const words = WORDING.review.sheets;
const MOST_UNCLEAR_SHOWN = 5;

interface Props {
  run: string;
  review: ReviewState;
  reload: () => Promise<void>;
}

const changing =
  ({ reload }: Props) =>
  <Name extends keyof StudioCalls>(name: Name, fields: StudioCalls[Name][0]) =>
    attempt(() => callStudio(name, fields).then(reload));

/** What must be decided before there is a rate. `review score` asks the same. */
export function SheetQuestions(props: Props) {
  const { run, review } = props;
  const change = changing(props);
  const blanks = (["ok", "skip"] as const).map((blank) => (
    <Button key={blank} onClick={() => change("chooseBlank", { run, blank })}>
      {words.blanks[blank]}
    </Button>
  ));
  return (
    <>
      {review.problem && <Banner tone="error">{review.problem}</Banner>}
      {review.asksBlank && (
        <Banner tone="warning" action={<div class="row">{blanks}</div>}>
          {words.blank}
        </Banner>
      )}
      {review.unclear.length > 0 && (
        <Banner tone="warning">
          <strong>{words.unclear(review.unclear.length)}</strong>
          {review.unclear.slice(0, MOST_UNCLEAR_SHOWN).map((cell) => (
            <div key={`${cell.sheet} ${cell.row} ${cell.column}`} class="unclear stack">
              <p>
                {words.said(cell.sheet, cell.row, cell.said)} <bdi class="like">{cell.text}</bdi>
              </p>
              <div class="row">
                {(["ok", "error", "skip"] as const).map((verdict) => (
                  <Button
                    key={verdict}
                    isOnce
                    onClick={() => change("decideCell", { run, ...cell, verdict })}
                  >
                    {words.decide[verdict]}
                  </Button>
                ))}
              </div>
            </div>
          ))}
        </Banner>
      )}
    </>
  );
}

/** Sheets go out to other reviewers, and come back. */
export function SheetPanel(props: Props) {
  const { run, review, reload } = props;
  const change = changing(props);
  async function download(): Promise<void> {
    const { files } = await callStudio("make", { run, product: "review" });
    await downloadFile(files[0]!);
  }
  function bring({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const files = [...input.files!];
    input.value = "";
    void attempt(async () => {
      for (const file of files) await uploadFile(file, { as: "sheet", run }).then(reload);
    });
  }
  return (
    <section>
      <h2 class="label">{words.title}</h2>
      <p class="faint small">{words.about}</p>
      <div class="row">
        <Button icon="download" onClick={() => attempt(download)}>
          {words.download}
        </Button>
        <label class="button plain">
          <input type="file" multiple class="unseen" onChange={bring} />
          <Icon name="upload" /> {words.bring}
        </label>
      </div>
      {review.sheets.map((name) => (
        <div key={name} class="chosen small">
          <bdi>{name}</bdi>
          <Button
            look="quiet"
            icon="close"
            label={words.remove(name)}
            onClick={() => change("removeSheet", { run, name })}
          />
        </div>
      ))}
      {review.blank && (
        <p class="faint small">
          {words.blankMeans[review.blank]}{" "}
          <Button look="link" onClick={() => change("chooseBlank", { run })}>
            {words.change}
          </Button>
        </p>
      )}
    </section>
  );
}
