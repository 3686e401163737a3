import { untilAborted } from "../../formats/bytes/streams.js";
import { UsageError } from "../../core/errors.js";
import { unpackedFiles } from "../../formats/packing/content.js";
import { withoutBom } from "../../formats/bytes/encoding.js";
import { localSources } from "./files.js";
import { preview, type Source } from "../../formats/bytes/source.js";
import { looksLikeSql, tablesIn } from "../../formats/sql/sql-head.js";
import { readSqlBatches, type SqlRow } from "../../formats/sql/sql.js";
import { KeySet } from "../../core/base/key-set.js";
import { normalTitle } from "../../core/languages/wikis.js";
import { type ArticleFilter, memberKeys } from "../../tasks/run/filter.js";

export interface CategoryOptions {
  /** Only articles in one of these categories. */
  categories?: string[];
  /** No articles in any of these. */
  excludeCategories?: string[];
  /** Levels of subcategories that count too. Default: 0. */
  categoryDepth?: number;
  /** Files or folders with the wiki's SQL dumps: categorylinks, linktarget and page. */
  sql?: string[];
}

const CATEGORY_NAMESPACE = 14;

async function headOf(source: Source): Promise<string> {
  for await (const { head } of unpackedFiles(preview(source), { name: source.name }))
    return withoutBom(head.toString());
  return "";
}

export async function isSqlDump(source: Source): Promise<boolean> {
  return looksLikeSql(await headOf(source));
}

/** The dumps at hand. They are too large to hold, so each question is one more pass over a table. */
class Tables {
  private readonly dumps: { source: Source; tables: string[] }[] = [];
  /** Older dumps name the category in each link. */
  linksHaveNames = false;

  constructor(private readonly signal?: AbortSignal) {}

  async add(source: Source): Promise<void> {
    const head = await headOf(source);
    if (!looksLikeSql(head)) {
      if (source.inFolder) return;
      throw new UsageError(`${source.name}: this is not an SQL dump. Check the path after --sql.`);
    }
    if (source.size === undefined)
      throw new UsageError(`${source.name}: an SQL dump is read more than once. Save it to a file first.`);
    this.dumps.push({ source, tables: tablesIn(head) });
    this.linksHaveNames ||= /[\s(,`]cl_to[\s`]/.test(head);
  }

  has(table: string): boolean {
    return this.dumps.some(({ tables }) => tables.includes(table));
  }

  require(table: string, purpose: string): void {
    if (this.has(table)) return;
    throw new UsageError(
      `${purpose} needs the wiki's ${table} table. Download its file …-${table}.sql.gz and name it with --sql.`,
    );
  }

  async scan(table: string, columns: string[], visit: (row: SqlRow) => void): Promise<void> {
    for (const { source } of this.dumps.filter(({ tables }) => tables.includes(table)))
      for await (const rows of untilAborted(readSqlBatches(source, { table, columns }), this.signal))
        rows.forEach(visit);
  }
}

/** How the tables may spell a name. Whatever stands before a colon may be the wiki's word for "Category". */
function spellings(name: string): string[] {
  const names = [name, name.replace(/^:?[^:]*:/, "")];
  return names
    .flatMap((form) => [normalTitle(form), form.trim()])
    .map((form) => form.replaceAll(" ", "_"))
    .filter(Boolean);
}

/** Tells `visit` of each page that is directly in one of these categories. */
async function scanMembers(
  tables: Tables,
  names: Set<unknown>,
  visit: (link: SqlRow, name: unknown) => void,
) {
  const targets = new Map<unknown, unknown>();
  await tables.scan("linktarget", ["lt_id", "lt_namespace", "lt_title"], (row) => {
    if (row.lt_namespace === CATEGORY_NAMESPACE && names.has(row.lt_title))
      targets.set(row.lt_id, row.lt_title);
  });
  await tables.scan("categorylinks", ["cl_from", "cl_to", "cl_target_id"], (link) => {
    const name = names.has(link.cl_to) ? link.cl_to : targets.get(link.cl_target_id);
    if (name !== undefined) visit(link, name);
  });
}

/** The pages of some categories, gathered level by level. */
class Members {
  readonly keys = new KeySet();
  /** The categories whose pages the next pass looks for. */
  level: Set<unknown>;
  private readonly seen: Set<unknown>;

  constructor(names: string[]) {
    this.level = new Set(names.flatMap(spellings));
    this.seen = new Set(this.level);
  }

  addLink({ cl_from: id }: SqlRow, category: unknown): void {
    if (this.level.has(category)) this.keys.add(memberKeys.id(String(id)));
  }

  addPage({ page_id: id, page_namespace: namespace, page_title: title }: SqlRow): void {
    if (!this.keys.has(memberKeys.id(String(id)))) return;
    this.keys.add(memberKeys.title(Number(namespace), String(title)));
    if (namespace !== CATEGORY_NAMESPACE || this.seen.has(title)) return;
    this.seen.add(title);
    this.level.add(title);
  }
}

function requireFound(names: string[], found: Set<unknown>): void {
  const unknown = names.find((name) => !spellings(name).some((form) => found.has(form)));
  if (unknown === undefined) return;
  throw new UsageError(
    `The SQL dumps have no page in a category "${unknown}". Check its spelling and capitals, and that the dumps are of this wiki.`,
  );
}

/** Finds the pages of the categories. `dumps` count like those of `options.sql`. */
export async function loadCategories(
  options: CategoryOptions & { signal?: AbortSignal },
  dumps: Source[] = [],
): Promise<Pick<ArticleFilter, "inCategories" | "outsideCategories" | "membersHaveTitles">> {
  const { categories = [], excludeCategories = [], categoryDepth = 0, sql = [] } = options;
  if (categories.length + excludeCategories.length === 0) return {};
  const tables = new Tables(options.signal);
  for (const source of [...(await Promise.all(sql.map(localSources))).flat(), ...dumps])
    await tables.add(source);
  tables.require("categorylinks", "Choosing by category");
  if (!tables.linksHaveNames) tables.require("linktarget", "This version of the categorylinks table");
  if (categoryDepth > 0) tables.require("page", "--category-depth");

  const wanted = new Members(categories);
  const unwanted = new Members(excludeCategories);
  for (let depth = 0; depth <= categoryDepth && wanted.level.size + unwanted.level.size > 0; depth++) {
    const found = new Set<unknown>();
    await scanMembers(tables, new Set([...wanted.level, ...unwanted.level]), (link, name) => {
      found.add(name);
      wanted.addLink(link, name);
      unwanted.addLink(link, name);
    });
    if (depth === 0) requireFound([...categories, ...excludeCategories], found);
    wanted.level.clear();
    unwanted.level.clear();
    await tables.scan("page", ["page_id", "page_namespace", "page_title"], (page) => {
      wanted.addPage(page);
      unwanted.addPage(page);
    });
  }
  return {
    inCategories: categories.length > 0 ? wanted.keys.table : undefined,
    outsideCategories: excludeCategories.length > 0 ? unwanted.keys.table : undefined,
    membersHaveTitles: tables.has("page"),
  };
}
