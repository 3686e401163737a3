// Saving all work to one zip, and opening one.
import { UsageError } from "../../../core/errors.js";
import { blobSource, type Source, streamSource } from "../../../formats/bytes/source.js";
import type { MadeProduct } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { nameOfPath, ownPath, randomName } from "../stored/json-file.js";
import type { Studio } from "../studio.js";
import { type Upload, upToLimit } from "../texts/shelf.js";
import { Turns } from "../turns.js";

export class ProjectZips {
  private readonly turns = new Turns();
  private offered?: { name: string; read: () => AsyncIterable<Uint8Array> };

  constructor(private readonly studio: Studio) {}

  /** The zip is packed while it is downloaded, so it needs no room. */
  async save(): Promise<MadeProduct> {
    const { host, stored } = this.studio;
    const [{ contentsOf }, { zipOf }] = await Promise.all([import("./contents.js"), import("./zip-file.js")]);
    const contents = await contentsOf(host, stored.content);
    const name = `sayable-project-${new Date().toISOString().slice(0, 10)}.zip`;
    this.offered = { name, read: zipOf(contents, host.uploadLimit) };
    return { files: [name], notices: contents.notices };
  }

  /** None if it is not the one that `save` has named. */
  download(name: string): Source | undefined {
    return name === this.offered?.name ? streamSource(name, this.offered.read) : undefined;
  }

  open(name: string, upload: Upload): Promise<void> {
    return this.turns.take(async () => {
      const { studio } = this;
      const { files } = studio.host;
      const { first, dropped, isBeside, hasSecondRun } = await this.unpack(name, upload);
      if (!first && dropped.length === 0) throw new UsageError(WORDING.project.empty(name));
      const missing: string[] = [];
      for (const { path } of first?.files ?? [])
        if (!(await files.stat(path))) missing.push(nameOfPath(path));
      const lacksText = first && missing.length > 0 && !first.runs[0]?.sentences;
      if (first) await (lacksText ? studio.awaitFilesOf(first) : studio.reopen(first.id));
      if (!lacksText) studio.shelf.files.push(...dropped);
      if (lacksText) studio.work.notices.add(WORDING.project.addAgain(missing.join(", ")));
      if (isBeside) studio.work.notices.add(WORDING.project.beside);
      if (hasSecondRun) studio.work.notices.add(WORDING.finish.oneRun);
    });
  }

  /** A zip is read from its end, so one that flows in is stored first. */
  private async unpack(name: string, upload: Upload) {
    const { host, stored } = this.studio;
    const { unpackProject } = await import("./unpack.js");
    const content = upToLimit(upload, name, host.uploadLimit);
    if (content instanceof Blob) return unpackProject(host, stored, blobSource(name, content), name);
    const copy = ownPath(`${randomName()}.zip`);
    try {
      await host.files.write(copy, content);
      return await unpackProject(host, stored, (await host.files.sources(copy))[0]!, name);
    } finally {
      await host.files.remove(copy);
    }
  }
}
