import { type FileHandle, open } from "node:fs/promises";
import { fileError } from "../../core/errors.js";

/** A file that is only appended to, and that a resumed run cuts back to its checkpoint. */
export class GrowingFile {
  private constructor(
    readonly path: string,
    private readonly handle: FileHandle,
    public size: number,
  ) {}

  static async open(path: string, keepBytes = 0): Promise<GrowingFile> {
    try {
      await (await open(path, "a")).close();
      const handle = await open(path, "r+");
      await handle.truncate(keepBytes);
      return new GrowingFile(path, handle, keepBytes);
    } catch (error) {
      throw fileError(path, error);
    }
  }

  async append(data: string | Uint8Array): Promise<void> {
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    for (let done = 0; done < bytes.length;) {
      const write = this.handle.write(bytes, done, bytes.length - done, this.size);
      const { bytesWritten } = await this.named(write);
      done += bytesWritten;
      this.size += bytesWritten;
    }
  }

  sync(): Promise<void> {
    return this.named(this.handle.datasync());
  }

  close(): Promise<void> {
    return this.named(this.handle.close());
  }

  private named<T>(work: Promise<T>): Promise<T> {
    return work.catch((error: unknown) => {
      throw fileError(this.path, error);
    });
  }
}
