import type { Template } from "../wikitext/template-table.js";
import type { Definitions } from "./definitions.js";
import { trimmed } from "./functions.js";
import type { WikiHabits } from "./habits.js";
import type { CallingPage, MagicWords } from "./magic-words.js";
import { type CallPart, nodesOfPart, type TreeNode } from "./tree.js";
import { giveUp, StandIns } from "./unknowable.js";

/** MediaWiki's limits: the depth, the included text, and the redirects in a row. */
const MAX_DEPTH = 100;
export const MAX_WORK = 2 * 1024 * 1024;
const MAX_REDIRECTS = 2;
/** Work is counted in characters. Each node costs some too, so that calls which show nothing also end. */
const NODE_WORK = 20;

const MODIFIER = /^(?:safesubst|msg|raw):\s*/i;
const STARTS_BLOCK = /^(?:\{\||[:;#*])/;

/** All that a call's meaning depends on. */
export interface CallContext {
  page: CallingPage;
  definitions: Definitions;
  magicWords: MagicWords;
  habits: WikiHabits;
  /** What the built-in tables and the rule file say of a name. */
  treatmentOf(name: string): Template;
}

/** A template that is being expanded, with its arguments. Each is expanded once, when first needed. */
interface Frame {
  key?: number;
  caller?: Frame;
  given: Map<string, CallPart & { text?: string }>;
}

/** The expansion of one call that stands in a page. It throws `UNKNOWABLE` rather than guess. */
export class Expansion {
  work = 0;
  private depth = 0;
  private readonly standIns = new StandIns((work) => this.spend(work));
  /** What templates show when they are called without arguments. */
  private readonly constants = new Map<number, string>();

  constructor(private readonly context: CallContext) {}

  wikitextOf(nodes: TreeNode[]): string {
    return this.standIns.restore(this.expand(nodes, { given: new Map() }));
  }

  private spend(work: number): void {
    this.work += work;
    if (this.work > MAX_WORK) giveUp();
  }

  private expand(nodes: TreeNode[], frame: Frame): string {
    if (++this.depth > MAX_DEPTH) giveUp();
    let text = "";
    for (const node of nodes) {
      const shown = this.textOfNode(node, frame, text.endsWith("\n"));
      this.spend(NODE_WORK + shown.length);
      text += shown;
    }
    this.depth--;
    return text;
  }

  private textOfNode(node: TreeNode, frame: Frame, startsLine: boolean): string {
    if (typeof node === "string") return node;
    if (node.kind === "opaque") return this.standIns.add(node.text);
    if (node.kind === "group") return this.expand(node.nodes, frame);
    const [title, ...parts] = node.parts;
    const name = trimmed(this.expand(title!.value, frame));
    if (node.kind === "parameter") return this.parameter(name, parts[0], frame);
    const text = this.call(name.replace(MODIFIER, ""), parts, frame);
    return !startsLine && STARTS_BLOCK.test(text) ? `\n${text}` : text;
  }

  private parameter(name: string, fallback: CallPart | undefined, frame: Frame): string {
    const given = frame.given.get(name);
    if (!given) return fallback ? this.expand(nodesOfPart(fallback), frame) : `{{{${name}}}}`;
    if (given.text === undefined) {
      const text = this.expand(given.value, frame.caller!);
      given.text = given.name ? trimmed(text) : text;
    }
    return given.text;
  }

  private call(name: string, parts: CallPart[], frame: Frame): string {
    const { magicWords, habits, page } = this.context;
    const variable = parts.length === 0 ? magicWords.variableNamed(name) : undefined;
    const colon = name.indexOf(":");
    const run = colon > 0 ? magicWords.functionNamed(name.slice(0, colon)) : undefined;
    if (variable) return variable(page);
    if (!run) return this.template(name, parts, frame, 0);
    const textOf = (nodes: TreeNode[]) => trimmed(this.expand(nodes, frame));
    return run({ first: trimmed(name.slice(colon + 1)), parts, textOf, wiki: habits });
  }

  private template(name: string, parts: CallPart[], frame: Frame, redirects: number): string {
    const { kind } = this.context.treatmentOf(name);
    if (kind === "hidden") return this.standIns.add(`{{${name}}}`);
    if (kind === "text" || kind === "label" || kind === "citation")
      return this.forScanner(name, parts, frame);
    if (kind !== "unknown" || redirects > MAX_REDIRECTS) giveUp();
    const definition = this.context.definitions.named(name) ?? giveUp();
    if ("redirect" in definition) return this.template(definition.redirect, parts, frame, redirects + 1);

    const { key, tree } = definition;
    for (let open: Frame | undefined = frame; open; open = open.caller) if (open.key === key) giveUp();
    const constant = parts.length === 0 ? this.constants.get(key) : undefined;
    const text = constant ?? this.expand(tree, { key, caller: frame, given: this.argumentsOf(parts, frame) });
    if (parts.length === 0) this.constants.set(key, text);
    return text;
  }

  private argumentsOf(parts: CallPart[], frame: Frame): Frame["given"] {
    const given: Frame["given"] = new Map();
    let position = 0;
    this.spend(NODE_WORK * parts.length);
    for (const { name, value } of parts) {
      given.set(name ? trimmed(this.expand(name, frame)) : String(++position), { name, value });
    }
    return given;
  }

  /** A template that the tables know stays a call. Its arguments are written out, so that they divide as before. */
  private forScanner(name: string, parts: CallPart[], frame: Frame): string {
    let call = name;
    for (const [key, part] of this.argumentsOf(parts, frame)) {
      const value = this.expand(part.value, frame);
      if (value.replace(/\[\[[^[\]]*\]\]/g, "").includes("|")) giveUp();
      call += part.name ? `|${key}=${value}` : `|${value.includes("=") ? `|${key}=` : ""}${value}`;
    }
    return this.standIns.add(`{{${call}}}`);
  }
}
