import { nameKey } from "../names.js";
import { isRedirect } from "../wikitext/exclusion.js";
import { WikitextSource } from "../wikitext/source.js";
import type { WikiDialect } from "../wikitext/wiki.js";
import { storedText, templatePageKey, type TemplateStore } from "./store.js";
import { parseTree, type TreeNode } from "./tree.js";

/** A thread keeps the trees of this much wikitext. */
const MOST_REMEMBERED = 4_000_000;
const ENTRY_SIZE = 100;
const LINK_TARGET = /\[\[\s*:?([^[\]|#]*)/;

export type Definition = { key: number; tree: TreeNode[] } | { redirect: string };

/** Finds templates by name, and parses each when it is first called. */
export class Definitions {
  private readonly known = new Map<string, Definition | undefined>();
  private remembered = 0;
  private readonly prefixes: string[];

  constructor(
    private readonly store: TemplateStore,
    private readonly wiki: WikiDialect,
  ) {
    // WikiExtractor's files hold the Lua modules too.
    const { prefixes } = store;
    this.prefixes = prefixes.length > 1 ? prefixes.filter((prefix) => this.isNamespace(prefix)) : prefixes;
  }

  named(name: string): Definition | undefined {
    if (!this.known.has(name)) {
      if (this.remembered > MOST_REMEMBERED) {
        this.known.clear();
        this.remembered = 0;
      }
      this.remembered += ENTRY_SIZE + name.length;
      this.known.set(name, this.read(name));
    }
    return this.known.get(name);
  }

  private hasPrefix(title: string): boolean {
    const prefix = title.slice(0, Math.max(0, title.indexOf(":")));
    return this.isNamespace(prefix) || this.prefixes.includes(prefix);
  }

  private isNamespace(prefix: string): boolean {
    return this.wiki.namespaces.get(nameKey(prefix)) === "template";
  }

  private read(title: string): Definition | undefined {
    const name = this.hasPrefix(title) ? title.slice(title.indexOf(":") + 1) : title;
    for (const prefix of this.prefixes) {
      const key = templatePageKey(prefix, name);
      const text = storedText(this.store, key);
      if (text === undefined) continue;
      this.remembered += text.length;
      if (!isRedirect(new WikitextSource(text), this.wiki)) return { key, tree: parseTree(text) };
      const redirect = LINK_TARGET.exec(text)?.[1] ?? "";
      return this.hasPrefix(redirect) ? { redirect } : undefined;
    }
    return undefined;
  }
}
