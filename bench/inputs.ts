import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fromRoot } from "./measure.js";

export const sample = (path: string) => fromRoot(`../shared/data/${path}`);

interface Sample {
  id: string;
  title: string;
  paragraphs: string[];
}
interface FormatFile {
  name: string;
  path: string;
  /** It is for `extract-file`. */
  lines?: boolean;
}

type Writers = Record<
  string,
  { file: string; lines?: boolean; write(articles: Sample[]): Buffer | Promise<Buffer> }
>;

/** Copies of the samples. On a shorter corpus, start-up outweighs the work. */
const CORPUS_COPIES = 40;
const MAKE_CORPUS = fromRoot("../shared/tools/make-bench-corpus");
const LINE_BYTES = 100e6;
const DUMP_BYTES = 136e6;
const FORMAT_COPIES = 8;

const repeatedTo = (bytes: Buffer, size: number) =>
  Array<Buffer>(Math.round(size / bytes.length)).fill(bytes);

/** The benchmark's inputs. Each is made in the folder when it is first needed, and kept. */
export class Inputs {
  constructor(private readonly folder: string) {
    if (!existsSync(sample(""))) throw new Error("The benchmark needs the sample data in ../shared.");
    if (!existsSync(this.path("dump.xml.bz2"))) execFileSync(MAKE_CORPUS, [folder, String(CORPUS_COPIES)]);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  private async made(name: string, write: (path: string) => unknown): Promise<string> {
    const path = this.path(name);
    if (existsSync(path)) return path;
    await write(`${path}.partial`);
    renameSync(`${path}.partial`, path);
    return path;
  }

  /** A folder of WikiExtractor's files. Only the short corpus has one. */
  async json(): Promise<string> {
    return join(await this.made("short", (path) => execFileSync(MAKE_CORPUS, [path])), "json");
  }

  lines(name: string): Promise<string> {
    return this.made(name, (path) =>
      writeFileSync(path, Buffer.concat(repeatedTo(readFileSync(sample(`lines/${name}`)), LINE_BYTES))),
    );
  }

  /** A sample dump's pages, repeated to one size. */
  dump(wiki: string): Promise<string> {
    return this.made(`${wiki}.xml`, (path) => {
      const xml = execFileSync("bzip2", ["-dc", sample(`dumps/${wiki}.xml.bz2`)], { maxBuffer: Infinity });
      const [start, end] = [xml.indexOf("<page>"), xml.lastIndexOf("</page>") + "</page>".length];
      const pages = repeatedTo(xml.subarray(start, end), DUMP_BYTES);
      writeFileSync(path, Buffer.concat([xml.subarray(0, start), ...pages, Buffer.from("</mediawiki>")]));
    });
  }

  /** Real rendered articles, which have far more markup than those that the tests' writer makes. */
  realHtml(): Promise<string> {
    const articles = readFileSync(sample("formats/enterprise/articles.ndjson"));
    return this.made("real-html.ndjson", (path) =>
      writeFileSync(path, Buffer.concat(repeatedTo(articles, LINE_BYTES))),
    );
  }

  /** The same English articles in each loader's format. */
  async formats(): Promise<FormatFile[]> {
    const { FORMATS } = (await import(pathToFileURL(fromRoot("test/support/formats.js")).href)) as {
      FORMATS: Writers;
    };
    const json = await this.json();
    const articles = Array.from({ length: 6 * FORMAT_COPIES }, (_, file) =>
      join(json, `AA/wiki_${String(file).padStart(2, "0")}`),
    )
      .flatMap((path) => readFileSync(path, "utf8").trimEnd().split("\n"))
      .map((line) => JSON.parse(line) as { id: string; title: string; text: string })
      .map(({ id, title, text }) => ({ id, title, paragraphs: text.split("\n").slice(1).filter(Boolean) }));
    const files: FormatFile[] = [];
    for (const [name, format] of Object.entries(FORMATS)) {
      const file = `format-${name}-${format.file}`.replace(/[^\w.-]/g, "-");
      const path = await this.made(file, async (path) => writeFileSync(path, await format.write(articles)));
      files.push({ name, path, lines: format.lines });
    }
    return files;
  }

  /** Distinct sentences, each the first half of one real sentence and the second half of another. */
  pool(size: number): Promise<string> {
    const sentences = readFileSync(sample("lines/en-sentence-collector.txt"), "utf8")
      .split("\n")
      .map((line) => line.split(" "))
      .filter((words) => words.length >= 6);
    const joined = new Set<string>();
    return this.made(`pool-${size}.txt`, (path) => {
      for (let n = 0; joined.size < size; n++) {
        const first = sentences[n % sentences.length]!;
        const second = sentences[(n + 1 + Math.floor(n / sentences.length)) % sentences.length]!;
        joined.add([...first.slice(0, first.length >> 1), ...second.slice(second.length >> 1)].join(" "));
      }
      writeFileSync(path, [...joined].join("\n"));
    });
  }

  /** A hard-wrapped book whose middle stands there so many times. */
  book(times: number): Promise<string> {
    const text = readFileSync(sample("documents/en-pinocchio.txt"), "utf8");
    const [start, end] = [0.1, 0.8].map((share) => text.indexOf("\n", text.length * share));
    const book = text.slice(0, start) + text.slice(start, end).repeat(times) + text.slice(end);
    return this.made(`book-${times}.txt`, (path) => writeFileSync(path, book));
  }

  /** A novel in two columns, begun again until it fills so many pages. */
  pdf(pages: number): Promise<string> {
    return this.made(`book-${pages}.pdf`, async (path) => {
      const { pdfOf, typeset } = (await import(pathToFileURL(fromRoot("test/support/pdf.js")).href)) as {
        pdfOf: (pages: string[]) => Buffer;
        typeset: (paragraphs: string[], layout: { columns: number }) => string[];
      };
      const novel = readFileSync(sample("documents/en-pinocchio.txt"), "utf8").split(/\n\s*\n/);
      const paragraphs = novel.slice(20, -60).map((text) => text.replace(/\s+/g, " ").trim());
      const times = Math.ceil(pages / typeset(paragraphs, { columns: 2 }).length) + 1;
      const book = typeset(Array<string[]>(times).fill(paragraphs).flat(), { columns: 2 });
      writeFileSync(path, pdfOf(book.slice(0, pages)));
    });
  }

  /** A rules folder whose blocklist has this many words. */
  blocklist(words: number): Promise<string> {
    return this.made("large-rules", (path) => {
      mkdirSync(join(path, "disallowed_words"), { recursive: true });
      writeFileSync(join(path, "en.toml"), "");
      writeFileSync(
        join(path, "disallowed_words/en.txt"),
        Array.from({ length: words }, (_, n) => `wörd${n.toString(36)}\n`).join(""),
      );
    });
  }

  /** Lines of ten words of ten letters, no word twice. */
  distinctWords(count: number): Promise<string> {
    const letterFor = (digit: string) => String.fromCharCode("q".charCodeAt(0) + Number(digit));
    const word = (n: number) => n.toString(26).replace(/\d/g, letterFor);
    function* lines() {
      for (let start = 0; start < count; start += 10_000) {
        const words = Array.from({ length: 10_000 }, (_, n) => word(26 ** 9 + start + n));
        yield words.map((text, n) => text + (n % 10 === 9 ? ".\n" : " ")).join("");
      }
    }
    return this.made("distinct-words.txt", (path) => writeFile(path, lines()));
  }

  ledger(articles: number, sentences: number): Promise<string> {
    return this.made("large.ledger", async (path) => {
      const { writeLedgerFile } = (await import(
        pathToFileURL(fromRoot("dist/node/state/ledger-file.js")).href
      )) as {
        writeLedgerFile: (path: string, parts: Float64Array[][]) => Promise<unknown>;
      };
      const keys = (count: number, sign: number) =>
        new Float64Array(count).map(() => sign * Math.ceil(Math.random() * 2 ** 52));
      await writeLedgerFile(path, [[keys(2 * articles, -1), keys(sentences, 1)]]);
    });
  }
}
