import { useState } from "preact/hooks";
import { WORDING } from "../../wording.js";
import { callStudio, downloadFile } from "../api.js";
import { openProject } from "../setup/dropping.js";
import { attempt } from "../store.js";
import { Banner } from "./banner.js";
import { Button } from "./button.js";
import { Icon } from "./icon.js";

const words = WORDING.project;

/** Gives the button, and what it has to say of the last zip. */
export function useSaving() {
  const [isBusy, setBusy] = useState(false);
  const [notices, setNotices] = useState<string[]>([]);
  async function save(): Promise<void> {
    setBusy(true);
    await attempt(async () => {
      const made = await callStudio("saveProject", {});
      await downloadFile(made.files[0]!);
      setNotices(made.notices);
    });
    setBusy(false);
  }
  const button = (
    <Button icon="download" onClick={() => isBusy || save()}>
      {isBusy ? WORDING.finish.preparing : words.save}
    </Button>
  );
  return [button, notices.length > 0 && <Banner tone="info">{notices.join("\n")}</Banner>] as const;
}

function takeChosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
  const [file] = input.files!;
  if (file) void openProject(file);
  input.value = "";
}

export function ProjectZip({ canSave, canOpen }: { canSave: boolean; canOpen?: boolean }) {
  const [saveButton, notices] = useSaving();
  return (
    <section class={canOpen ? "card stack" : "product"}>
      <div>
        <h2>{words.title}</h2>
        <p class="faint small">{words.about}</p>
      </div>
      <div class="row">
        {canSave && saveButton}
        {canOpen && (
          <label class="button plain">
            <input type="file" accept=".zip" class="unseen" onChange={takeChosen} />
            <Icon name="upload" />
            {words.open}
          </label>
        )}
      </div>
      {notices}
    </section>
  );
}
