// OpenDocument's text and tables. Only elements that are known to show nothing are passed over: any other is a hole.
import {
  DELETED,
  HIDDEN,
  LINE_BREAK,
  lookOfPicture,
  millimetresOf,
  NOTE_MARK,
  type Run,
  TAB,
  textOfRuns,
} from "../../runs.js";
import { CellCounter, MAX_COLUMNS } from "../../tables/workbook.js";
import { childOf, elementsOf, textOf, type XmlElement, type XmlNode } from "../../xml.js";
import {
  type BodyBlock,
  type Body,
  CONTENTS,
  FIELD,
  INSERTED,
  isFieldResult,
  leftOutAs,
  lookOf,
  type BodyParagraph,
  type BodyRow,
  type Style,
  type BodyTable,
  UNKNOWN,
  withChangesAccepted,
} from "../office/body.js";
import type { FindStyle } from "./styles.js";

const named = (prefix: string, names: string) => names.split(/\s+/).map((name) => `${prefix}:${name}`);

/** Declarations, marks of places, a list's own numbers, and readings above the text. */
const SHOWS_NOTHING = new Set([
  ...named(
    "text",
    `tracked-changes variable-decls sequence-decls user-field-decls dde-connection-decls section-source
    alphabetical-index-auto-mark-file soft-page-break number ruby-text page-variable-set
    bookmark bookmark-start bookmark-end reference-mark reference-mark-start reference-mark-end
    toc-mark toc-mark-start toc-mark-end user-index-mark user-index-mark-start user-index-mark-end
    alphabetical-index-mark alphabetical-index-mark-start alphabetical-index-mark-end`,
  ),
  ...named("office", "forms annotation-end event-listeners change-info"),
  ...named(
    "table",
    "calculation-settings content-validations label-ranges named-expressions database-ranges detective",
  ),
  ...named("dc", "creator date"),
  ...named("meta", "date-string creator-initials"),
  "field:fieldmark-end",
]);
const BLOCK_WRAPPERS = new Set(named("text", "section list list-item list-header numbered-paragraph"));
const INLINE_WRAPPERS = new Set(named("text", "span a meta ruby ruby-base"));
/** Each holds the text that it last showed. */
const FIELDS = new RegExp(
  `^(?:text:(?:${[
    "date|time|page-(?:number|count|continuation|variable-get)|sender-.*|author-(?:name|initials)|chapter|file-name",
    "template-name|sheet-name|variable-(?:set|get|input)|user-field-(?:get|input)|sequence|expression|text-input",
    "drop-down|database-(?:display|name|row-number)|initial-creator|(?:creation|print|modification)-(?:date|time)",
    "description|user-defined|printed-by|title|subject|keywords|editing-(?:cycles|duration)|creator|meta-field",
    "(?:paragraph|word|character|table|image|object)-count|conditional-text|(?:reference|bookmark|sequence)-ref",
    "dde-connection|measure|table-formula|bibliography-mark",
  ].join("|")})|loext:content-control)$`,
);
const INDEX = /^text:(?:table-of-content|bibliography|[a-z]+-index)$/;
const ROW_GROUP = /^table:table-(?:header-rows|rows|row-group|header-columns|columns|column-group)$/;

const repeats = ({ attributes }: XmlElement, what: string) =>
  Math.max(1, Math.floor(Number(attributes[`table:number-${what}-repeated`])) || 1);

function lookOfDrawing(drawing: XmlElement): string | undefined {
  const { attributes } = childOf(drawing, "draw:frame") ?? drawing;
  const { "svg:width": width, "svg:height": height, "text:anchor-type": anchor = "as-char" } = attributes;
  return lookOfPicture(millimetresOf(width), millimetresOf(height), anchor !== "as-char");
}

export class OpenDocumentReader implements Omit<Body, "blocks"> {
  readonly asides: Body["asides"] = [];
  readonly links: string[] = [];
  /** What each tracked change did, by its id. */
  private readonly changes = new Map<string | undefined, XmlElement>();
  /** The tracked deletions that are open here. Some programs leave their text in place. */
  private readonly deletions = new Set<string | undefined>();
  private readonly limit = new CellCounter();

  constructor(
    private readonly styleOf: FindStyle,
    body: XmlElement,
  ) {
    for (const region of elementsOf(childOf(body, "text:tracked-changes"))) {
      const [change] = elementsOf(region);
      if (change) this.changes.set(region.attributes["text:id"] ?? region.attributes["xml:id"], change);
    }
  }

  /** `outer` is what a list or a cell gives its paragraphs. */
  blocks(parent: XmlElement | undefined, outer: Style = {}, blocks: BodyBlock[] = []): BodyBlock[] {
    for (const element of elementsOf(parent)) {
      const { name, attributes } = element;
      const leaveOut = (reason: string, inner: BodyBlock[]) => {
        for (const paragraph of leftOutAs(reason, inner)) blocks.push(paragraph);
      };
      const isHidden =
        (attributes["text:display"] ?? "true") !== "true" && attributes["text:is-hidden"] !== "false";
      if (SHOWS_NOTHING.has(name)) continue;
      if (name === "text:p" || name === "text:h") blocks.push(this.paragraph(element, outer));
      else if (name === "table:table") blocks.push(this.table(element));
      else if (isHidden) leaveOut(HIDDEN, this.blocks(element));
      else if (name === "text:list")
        this.blocks(element, { ...outer, kind: "item", level: (outer.level ?? 0) + 1 }, blocks);
      else if (BLOCK_WRAPPERS.has(name)) this.blocks(element, outer, blocks);
      else if (INDEX.test(name)) leaveOut(CONTENTS, this.blocks(childOf(element, "text:index-body")));
      else {
        const runs: Run[] = [];
        this.inline(element, {}, runs);
        const shown = withChangesAccepted(runs).filter(({ text, look }) => text !== "" || look);
        if (shown.length > 0) blocks.push({ runs: shown, leftOut: shown[0]!.look ?? UNKNOWN });
      }
    }
    return blocks;
  }

  private table(element: XmlElement): BodyTable {
    const { "table:name": name, "table:style-name": styleName } = element.attributes;
    const rows: BodyRow[] = [];
    const hiddenColumns: boolean[] = [];
    const columnStyles: (string | undefined)[] = [];
    let number = 1;
    const readGroup = (group: XmlElement, isGroupHidden: boolean) => {
      for (const part of elementsOf(group)) {
        const { "table:visibility": visibility = "visible", "table:default-cell-style-name": style } =
          part.attributes;
        const isHidden =
          isGroupHidden || visibility !== "visible" || part.attributes["table:display"] === "false";
        if (ROW_GROUP.test(part.name)) readGroup(part, isHidden);
        if (part.name === "table:table-column") {
          for (let left = repeats(part, "columns"); left > 0 && hiddenColumns.length < MAX_COLUMNS; left--) {
            hiddenColumns.push(isHidden);
            columnStyles.push(style);
          }
        } else if (part.name === "table:table-row") {
          const firstLink = this.links.length;
          const cells = this.cells(part, (index) => style ?? columnStyles[index]);
          // A row that is repeated would give the same sentences again.
          if (cells.length > 0) rows.push({ number, cells, isHidden, links: this.links.slice(firstLink) });
          number += repeats(part, "rows");
        }
      }
    };
    readGroup(element, false);
    return {
      rows,
      name: name && `table "${name}"`,
      isHidden: this.styleOf("table", styleName).isHidden,
      hiddenColumns,
    };
  }

  private cells(row: XmlElement, defaultStyle: (index: number) => string | undefined): BodyRow["cells"] {
    const cells: BodyRow["cells"] = [];
    let index = 0;
    for (const cell of elementsOf(row).filter(({ name }) => name.endsWith("table-cell"))) {
      const { "table:style-name": name = defaultStyle(index), "table:formula": formula } = cell.attributes;
      const style = this.styleOf("table-cell", name);
      // A cell that a merged one covers keeps its text, and does not show it.
      const isHidden = style.isHidden || cell.name !== "table:table-cell";
      const isError = cell.attributes["calcext:value-type"] === "error";
      const blocks = isError
        ? []
        : this.blocks(cell, { ...style, kind: undefined, leftOut: undefined, isHidden });
      const end = index + repeats(cell, "columns");
      if (blocks.length > 0 && index < MAX_COLUMNS)
        this.fill(cells, blocks, index, Math.min(end, MAX_COLUMNS));
      if (formula?.includes("HYPERLINK")) this.links.push(formula);
      index = end;
    }
    return cells;
  }

  private fill(cells: BodyRow["cells"], blocks: BodyBlock[], start: number, end: number): void {
    this.limit.add(end - cells.length);
    for (let index = start; index < end; index++) cells[index] = blocks;
  }

  private paragraph(element: XmlElement, outer: Style): BodyParagraph {
    const style = this.styled(outer, element, "paragraph");
    const runs: Run[] = [];
    for (const node of element.children) this.inline(node, style, runs);
    const paragraph: BodyParagraph = {
      runs: withChangesAccepted(runs),
      kind: style.kind,
      level: style.level,
    };
    if (element.name === "text:h") {
      paragraph.kind = "heading";
      paragraph.level = Number(element.attributes["text:outline-level"]) || 1;
    }
    const isHidden = runs.some(({ text, look }) => look === HIDDEN && text === "");
    paragraph.leftOut = isHidden ? HIDDEN : style.leftOut;
    return paragraph;
  }

  private styled(outer: Style, { attributes }: XmlElement, family: string): Style {
    const names = [...(attributes["text:class-names"]?.split(" ", 20) ?? []), attributes["text:style-name"]];
    return names.reduce((style, name) => (name ? { ...style, ...this.styleOf(family, name) } : style), outer);
  }

  private inline(node: XmlNode, style: Style, runs: Run[]): void {
    const add = (look: string | undefined, text = "") => {
      runs.push({ text, look: this.deletions.size > 0 ? DELETED : look });
    };
    if (typeof node === "string") return add(lookOf(style), node.replace(/[ \n\t]+/g, " "));
    const { name, attributes } = node;
    const enter = (inner = style) => node.children.forEach((child) => this.inline(child, inner, runs));
    if (SHOWS_NOTHING.has(name)) return;
    if (attributes["xlink:href"] && name === "text:a") this.links.push(attributes["xlink:href"]);
    if (INLINE_WRAPPERS.has(name)) return enter(this.styled(style, node, "text"));
    switch (name) {
      case "text:s":
        return add(lookOf(style), " ");
      case "text:tab":
        return add(TAB);
      case "text:line-break":
        return add(LINE_BREAK);
      case "text:note":
        this.asides.push({ reason: "note", blocks: this.blocks(childOf(node, "text:note-body")) });
        return add(NOTE_MARK);
      case "text:note-ref":
        return add(attributes["text:reference-format"] === "text" ? NOTE_MARK : FIELD);
      case "office:annotation":
        return void this.asides.push({ reason: "comment", blocks: this.blocks(node) });
      case "text:hidden-text":
        if (attributes["text:is-hidden"] === "false" && node.children.length > 0) return enter();
        return add(HIDDEN, textOf(node) || " ");
      case "text:hidden-paragraph":
        // A hidden run without text stands for the whole paragraph.
        return attributes["text:is-hidden"] === "false" ? undefined : add(HIDDEN);
      case "text:change":
      case "text:change-start":
      case "text:change-end":
        return this.change(node, runs);
      case "field:fieldmark-start":
        // What follows is its result. A field of a form may have none.
        return attributes["field:type"]?.endsWith("UNHANDLED") ? undefined : add(FIELD);
    }
    if (name.startsWith("draw:")) {
      this.readBoxes(node);
      add(lookOfDrawing(node));
    } else if (!FIELDS.test(name)) {
      add(UNKNOWN, textOf(node));
    } else if (attributes["text:display"] !== "none") {
      const isPlaceholder = attributes["loext:showing-place-holder"] === "true";
      if (isFieldResult(textOf(node).slice(0, 100)) && !isPlaceholder) enter();
      else add(FIELD, textOf(node));
    }
  }

  private change({ name, attributes }: XmlElement, runs: Run[]): void {
    const id = attributes["text:change-id"];
    const change = this.changes.get(id);
    if (change?.name === "text:format-change") return;
    if (change?.name === "text:insertion") {
      runs.push({ text: "", look: INSERTED });
    } else if (change?.name !== "text:deletion") {
      runs.push({ text: "", look: UNKNOWN });
    } else if (name === "text:change") {
      // Each is read once, however often the text names it.
      this.changes.delete(id);
      const paragraphs = leftOutAs(DELETED, this.blocks(change));
      runs.push({ text: paragraphs.map((paragraph) => textOfRuns(paragraph.runs)).join(" "), look: DELETED });
    } else if (name === "text:change-start") {
      this.deletions.add(id);
    } else {
      this.deletions.delete(id);
    }
  }

  private readBoxes(drawing: XmlElement): void {
    const hasText = drawing.name === "draw:text-box" || childOf(drawing, "text:p");
    if (hasText) this.asides.push({ reason: "text box", blocks: this.blocks(drawing) });
    else for (const part of elementsOf(drawing)) this.readBoxes(part);
  }
}
