import { useState } from "preact/hooks";
import type { SetupState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { uploadFile } from "../api.js";
import { Button } from "../parts/button.js";
import { Icon } from "../parts/icon.js";
import { act, attempt } from "../store.js";

export function FilePicker({ setup: { files, uploadLimit } }: { setup: SetupState }) {
  const [isOver, setOver] = useState(false);
  const [copying, setCopying] = useState<string>();

  async function upload(file: File): Promise<void> {
    if (file.size > uploadLimit) throw new Error(WORDING.setup.tooLarge(file.name, uploadLimit));
    setCopying(file.name);
    await uploadFile(file, { as: "text" }).finally(() => setCopying(undefined));
  }

  async function add(given: FileList | null | undefined): Promise<void> {
    setOver(false);
    for (const file of [...(given ?? [])]) if (!(await attempt(() => upload(file)))) return;
  }

  function takeChosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    void add(input.files);
    // Otherwise the same file could not be chosen twice.
    input.value = "";
  }

  return (
    <div class="stack">
      <label
        class={isOver ? "drop-zone over" : "drop-zone"}
        onDragOver={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => void add(event.dataTransfer?.files)}
      >
        <input type="file" multiple class="unseen" onChange={takeChosen} />
        <Icon name="upload" />
        <span>
          {WORDING.setup.drop} <u>{WORDING.setup.browse}</u>
        </span>
        <span class="faint small">{WORDING.setup.formats(uploadLimit)}</span>
      </label>
      {files.map(({ id, name }) => (
        <div key={id} class="chosen">
          <Icon name="file" />
          <bdi>{name}</bdi>
          <Button
            look="quiet"
            icon="close"
            label={WORDING.setup.remove(name)}
            onClick={() => act("removeFile", { id })}
          />
        </div>
      ))}
      {copying && (
        <p class="chosen" role="status">
          <span class="spinner" /> <span>{WORDING.setup.copying(copying)}</span>
        </p>
      )}
    </div>
  );
}
