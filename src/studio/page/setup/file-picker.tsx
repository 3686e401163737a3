import type { SetupState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { callStudio } from "../api.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { Icon } from "../parts/icon.js";
import { attempt } from "../store.js";
import { addFiles, beingCopied, isDraggedOver } from "./dropping.js";
import { FileCard } from "./file-card.js";

const words = WORDING.setup;
const MOST_IN_FULL = 3;

function takeChosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
  void addFiles([...input.files!]);
  // Otherwise the same file could not be chosen twice.
  input.value = "";
}

const removeAll = (files: SetupState["files"]) =>
  attempt(async () => {
    for (const { id } of files) await callStudio("removeFile", { id });
  });

/** One run has one cap, so articles and other texts are opened apart. */
export const isMixed = ({ files }: SetupState) =>
  files.some(({ isCapped }) => isCapped) && files.some(({ isCapped }) => isCapped === false);

export function FilePicker({ setup, language }: { setup: SetupState; language?: string }) {
  const { files, uploadLimit } = setup;
  const keepOnly = (isCapped: boolean) => (
    <Button onClick={() => removeAll(files.filter((file) => file.isCapped === !isCapped))}>
      {isCapped ? words.onlyWiki : words.onlyOthers}
    </Button>
  );
  return (
    <div class="stack">
      <label class={isDraggedOver.value ? "drop-zone over" : "drop-zone"}>
        <input type="file" multiple class="unseen" onChange={takeChosen} />
        <Icon name="upload" />
        <span>
          {words.drop} <u>{words.browse}</u>
        </span>
        <span class="faint small">{words.formats(uploadLimit)}</span>
      </label>
      <ul class="stack">
        {files.map((file) => (
          <FileCard key={file.id} file={file} language={language} isBrief={files.length > MOST_IN_FULL} />
        ))}
      </ul>
      {beingCopied.value && (
        <p class="chosen" role="status">
          <span class="spinner" /> <span>{words.copying(beingCopied.value)}</span>
        </p>
      )}
      {isMixed(setup) && (
        <Banner
          tone="warning"
          action={
            <div class="row">
              {keepOnly(true)}
              {keepOnly(false)}
            </div>
          }
        >
          {WORDING.server.mixed}
        </Banner>
      )}
      {files.length > 1 && (
        <p class="small">
          <Button look="link" onClick={() => removeAll(files)}>
            {words.removeAll}
          </Button>
        </p>
      )}
    </div>
  );
}
