import { SayableError, UsageError } from "../../core/errors.js";
import type { Checksum } from "../../node/http/checksum.js";
import type { HttpClient } from "../../node/http/client.js";
import { parseHttpUrl, redactUrl } from "../../node/http/url.js";
import { REFUSAL_CURE } from "../../node/http/user-agent.js";
import { parseDate } from "./dates.js";
import { DumpServer } from "./dump-server.js";
import { type Wiki, wikiDatabase } from "./wiki.js";

export interface DumpFile {
  /** A plain file name, safe to join to a folder. */
  name: string;
  url: string;
  size?: number;
  checksum?: Checksum;
}

export interface Dump {
  database: string;
  /** `YYYY-MM-DD`, or `latest` on a mirror that keeps no dates. */
  date: string;
  /** In page order. */
  files: DumpFile[];
}

export interface DumpQuery extends Wiki {
  /** Default: SAYABLE_DUMPS_URL, or Wikimedia's server. */
  dumpsUrl?: string;
  /** `YYYY-MM-DD` or `YYYYMMDD`. Default: the newest complete dump. */
  date?: string;
}

interface Layout {
  /** The folder that has a folder for each date. */
  folder(database: string): string;
  dateFolder(date: string): string;
  /** None unless the dump is complete. */
  files(server: DumpServer, folder: URL): Promise<DumpFile[]>;
}

interface DumpStatus {
  jobs?: Record<string, Job | undefined>;
}

interface Job {
  status?: string;
  files?: Record<string, { size?: number; sha1?: string; md5?: string }>;
}

const XML_DUMP = /\.xml(-p\d+p\d+)?\.bz2$/;
/** Parts before their recombination: a part that arrives damaged costs less. */
const ARTICLE_JOBS = [
  "articlesmultistreamdump",
  "articlesmultistreamdumprecombine",
  "articlesdump",
  "articlesdumprecombine",
];

const contentExport: Layout = {
  folder: (database) => `other/mediawiki_content_current/${database}/`,
  dateFolder: (date) => `${date}/xml/bzip2/`,
  async files(server, folder) {
    const sums = await server.text(new URL("SHA256SUMS", folder));
    const lines = sums.split(/[\r\n]+/).filter((line) => line.trim());
    const entries = lines.map((line) => /^([\da-f]{64})\s+\*?(?:\.\/)?(.+?)\s*$/i.exec(line));
    // Skipping a line that cannot be read could leave out a part of the wiki.
    if (!entries.every((entry) => entry !== null)) return [];
    return entries
      .filter(([, , name]) => XML_DUMP.test(name!))
      .map(([, hex, name]) => ({ ...fileIn(folder, name!), checksum: { algorithm: "sha256", hex: hex! } }));
  },
};

const classicDump: Layout = {
  folder: (database) => `${database}/`,
  dateFolder: (date) => `${date.replaceAll("-", "")}/`,
  async files(server, folder) {
    const status = await server.json<DumpStatus>(new URL("dumpstatus.json", folder));
    const job = ARTICLE_JOBS.map((name) => status?.jobs?.[name]).find((each) => each?.status === "done");
    return Object.entries(job?.files ?? {})
      .filter(([name]) => XML_DUMP.test(name))
      .map(([name, { size, sha1, md5 }]) => ({
        ...fileIn(folder, name),
        size,
        checksum: sha1 ? { algorithm: "sha1", hex: sha1 } : md5 ? { algorithm: "md5", hex: md5 } : undefined,
      }));
  },
};

/** On the same date the classic dump comes first: without talk and user pages it is about half the size. */
const LAYOUTS = [classicDump, contentExport];

/** The newest complete dump of a wiki's current articles, in either of the server's layouts. */
export async function findDump(client: HttpClient, query: DumpQuery): Promise<Dump> {
  const database = wikiDatabase(query);
  const base = parseHttpUrl(query.dumpsUrl || process.env.SAYABLE_DUMPS_URL || "https://dumps.wikimedia.org");
  base.pathname = base.pathname.replace(/\/*$/, "/");
  const wanted = query.date && query.date !== "latest" ? parseDate(query.date).slice(0, 10) : undefined;

  const server = new DumpServer(client);
  const candidates: { date: string; layout: Layout; folder: URL }[] = [];
  for (const layout of LAYOUTS) {
    const parent = new URL(layout.folder(database), base);
    for (const date of wanted ? [wanted] : await listDates(server, parent)) {
      candidates.push({ date, layout, folder: new URL(layout.dateFolder(date), parent) });
    }
  }
  for (const { date, layout, folder } of candidates.sort((a, b) => b.date.localeCompare(a.date))) {
    const files = await layout.files(server, folder);
    if (files.length > 0) return { database, date, files: files.sort(byFirstPage) };
  }
  const latest = wanted ? undefined : await undatedDump(server, base, database);
  if (latest) return { database, date: "latest", files: [latest] };

  if (server.hasRefused) {
    throw new SayableError(
      `${redactUrl(base)} answered 403 Forbidden when asked for ${database}. ${REFUSAL_CURE}` +
        (wanted ? "" : " A mirror that hides its folders needs the dump's date."),
    );
  }
  const problem = `${redactUrl(base)} has no complete dump of ${database}`;
  if (wanted) throw new SayableError(`${problem} from ${wanted}. Leave out the date to get the newest.`);
  if (candidates.length > 0) throw new SayableError(`${problem}: it is still being made. Try again later.`);
  throw new UsageError(`${problem}. Check that "${query.language}" is the code in your wiki's address.`);
}

async function listDates(server: DumpServer, folder: URL): Promise<string[]> {
  const listing = await server.text(folder);
  const links = listing.matchAll(/href=["']?(?:[^"'\s>]*\/)?(\d{4})-?(\d\d)-?(\d\d)\/?["'\s>]/gi);
  return [...new Set([...links].map((link) => link.slice(1).join("-")))];
}

async function undatedDump(server: DumpServer, base: URL, database: string): Promise<DumpFile | undefined> {
  const name = `${database}-latest-pages-articles-multistream.xml.bz2`;
  const file = fileIn(new URL(`${database}/latest/`, base), name);
  return (await server.has(new URL(file.url))) ? file : undefined;
}

/** The address is built from the name, so that a list can point neither at another host nor at another folder. */
function fileIn(folder: URL, name: string): DumpFile {
  if (/^\w[\w.-]*$/.test(name)) return { name, url: new URL(name, folder).href };
  throw new SayableError(
    `${redactUrl(folder)} lists ${JSON.stringify(name)}, which is not a plain file name. Use another mirror.`,
  );
}

function byFirstPage(a: DumpFile, b: DumpFile): number {
  const firstPage = ({ name }: DumpFile) => Number(/-p(\d+)[pr]\d+/.exec(name)?.[1] ?? 0);
  return firstPage(a) - firstPage(b) || a.name.localeCompare(b.name, "en", { numeric: true });
}
