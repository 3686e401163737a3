// The lexicon beside the rule file is that of the open text, so that the commands judge as the page does.
// Every one that has stood there is kept among the studio's files.
import { sha256 } from "../../../core/base/bytes.js";
import type { StudioFiles } from "../host.js";
import { ownPath } from "../stored/json-file.js";
import type { ProjectFile } from "../stored/project-file.js";
import type { RuleFolder } from "../tuning/rule-folder.js";

export class TextLexicons {
  constructor(
    private readonly files: StudioFiles,
    private readonly stored: ProjectFile,
    private readonly folder: RuleFolder,
  ) {}

  /** Puts a text's own in place, or none. One that the studio does not know belongs to the text that was open last. */
  async switchTo(id: string): Promise<void> {
    const { files, stored, folder } = this;
    const present = await this.keepPresent();
    const texts = stored.content.texts.filter(({ language }) => language === folder.language);
    if (present && !texts.some(({ lexicon }) => lexicon === present))
      await stored.changeText(texts[0]!.id, (text) =>
        Object.assign(text, { lexicon: present, learntFrom: undefined }),
      );
    const wanted = stored.text(id)!.lexicon;
    if (wanted === present) return;
    const bytes = wanted && (await files.read(wanted));
    await (bytes ? files.write(folder.lexiconPath, bytes) : files.remove(folder.lexiconPath));
  }

  /** Gives the copy of the one that is replaced, which may be from a far larger text. */
  async replace(id: string, bytes: Uint8Array, learntFrom: string): Promise<string | undefined> {
    const earlier = await this.keepPresent();
    const lexicon = await this.keep(bytes);
    await this.files.write(this.folder.lexiconPath, bytes);
    await this.stored.changeText(id, (text) => Object.assign(text, { lexicon, learntFrom }));
    return earlier === lexicon ? undefined : earlier;
  }

  private async keepPresent(): Promise<string | undefined> {
    const bytes = await this.files.read(this.folder.lexiconPath);
    return bytes && this.keep(bytes);
  }

  private async keep(bytes: Uint8Array): Promise<string> {
    const copy = ownPath(this.folder.language, "lexicons", `${sha256([bytes]).slice(0, 8)}.lexicon`);
    if (!(await this.files.stat(copy))) await this.files.write(copy, bytes);
    return copy;
  }
}
