// WordprocessingML. Only elements that are known to show nothing are passed over: any other is a hole.
import { endsSentence } from "../../../core/languages/sentence-end.js";
import {
  DELETED,
  LINE_BREAK,
  lookOfPicture,
  NOTE_MARK,
  type Run,
  SYMBOL,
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
  leftOutAs,
  lookOf,
  type BodyParagraph,
  type BodyRow,
  type Style,
  UNKNOWN,
  withChangesAccepted,
} from "../office/body.js";
import { Fields } from "./fields.js";
import { type DocxStyles, isOn, valueOf } from "./styles.js";

const named = (names: string) => new Set(names.split(/\s+/).map((name) => `w:${name}`));

/** Properties, the ends of ranges, hints for layout, readings above the text, and text that is now elsewhere. */
const SHOWS_NOTHING =
  named(`pPr rPr sectPr tblPr tblPrEx tblGrid trPr tcPr sdtPr sdtEndPr smartTagPr customXmlPr
  rubyPr rt fldData bookmarkStart bookmarkEnd proofErr permStart permEnd commentRangeStart commentRangeEnd
  commentReference annotationRef footnoteRef endnoteRef separator continuationSeparator lastRenderedPageBreak
  softHyphen delInstrText moveFrom moveFromRangeStart moveFromRangeEnd moveToRangeStart moveToRangeEnd
  customXmlInsRangeStart customXmlInsRangeEnd customXmlDelRangeStart customXmlDelRangeEnd
  customXmlMoveFromRangeStart customXmlMoveFromRangeEnd customXmlMoveToRangeStart customXmlMoveToRangeEnd`);
const WRAPPERS = named("sdt sdtContent customXml smartTag hyperlink ins moveTo dir bdo ruby rubyBase");
const PICTURES = named("drawing pict object");
const EMU_A_MILLIMETRE = 36_000;

const LOOKS = new Map([
  ["w:br", LINE_BREAK],
  ["w:cr", LINE_BREAK],
  ["w:tab", TAB],
  ["w:ptab", TAB],
  ["w:footnoteReference", NOTE_MARK],
  ["w:endnoteReference", NOTE_MARK],
  ["w:sym", SYMBOL],
  ["m:oMath", "<math>"],
  ["m:oMathPara", "<math>"],
]);

/** Of the two forms that a newer program stores, the one that we know. A text box is in both. */
function knownForm(alternatives: XmlElement): XmlElement | undefined {
  const choice = childOf(alternatives, "mc:Choice");
  return childOf(choice, "w:drawing") ? choice : childOf(alternatives, "mc:Fallback");
}

/** Why the content of a control is no prose, if it is none. */
function reasonOfControl(control: XmlElement): string | undefined {
  const properties = control.name === "w:sdt" ? childOf(control, "w:sdtPr") : undefined;
  if (childOf(properties, "w:showingPlcHdr") && isOn(valueOf(properties, "w:showingPlcHdr")))
    return "placeholder";
  const gallery = valueOf(childOf(properties, "w:docPartObj"), "w:docPartGallery");
  return gallery === "Table of Contents" || gallery === "Bibliographies" ? CONTENTS : undefined;
}

/** Google Docs leaves controls of its own where a comment or a suggestion was. Those show nothing. */
const isEmptyControl = (control: XmlElement) =>
  elementsOf(childOf(control, "w:sdtContent")).length === 0 &&
  !valueOf(childOf(control, "w:sdtPr"), "w:tag")?.startsWith("goog_rdk");

/** A table's rows or a row's cells, also where they stand in a control. */
const partsOf = (parent: XmlElement, name: string): XmlElement[] =>
  elementsOf(parent).flatMap((part) =>
    part.name === name ? [part] : WRAPPERS.has(part.name) ? partsOf(part, name) : [],
  );

export class DocxReader implements Omit<Body, "blocks"> {
  readonly asides: Body["asides"] = [];
  readonly links: string[] = [];
  /** It holds a file of another format, which Word takes in when it opens the document. */
  hasUnreadFile = false;
  private fields = new Fields(this.links);
  /** Their runs change until each field has ended. */
  private readonly paragraphs: BodyParagraph[] = [];
  private readonly limit = new CellCounter();

  /** `targets` are the addresses of links, by their id. */
  constructor(
    private readonly styles: DocxStyles,
    private readonly targets: Map<string, string>,
  ) {}

  /** A text with fields of its own: the body, a note or a text box. */
  story(parent: XmlElement): BodyBlock[] {
    const outer = { fields: this.fields, count: this.paragraphs.length };
    this.fields = new Fields(this.links);
    const blocks = this.blocks(parent);
    for (const paragraph of this.paragraphs.splice(outer.count))
      paragraph.runs = withChangesAccepted(paragraph.runs);
    this.fields = outer.fields;
    return blocks;
  }

  private blocks(parent: XmlElement | undefined, blocks: BodyBlock[] = []): BodyBlock[] {
    /** The last paragraph, if the next one goes on with it. */
    let unended: BodyParagraph | undefined;
    for (const element of elementsOf(parent)) {
      const { name } = element;
      if (SHOWS_NOTHING.has(name)) continue;
      const reason = name === "w:del" ? DELETED : reasonOfControl(element);
      const last = unended;
      unended = undefined;
      if (name === "w:p") unended = this.paragraph(element, blocks, last);
      else if (name === "w:tbl")
        blocks.push({ rows: partsOf(element, "w:tr").map((row, at) => this.row(row, at + 1)) });
      else if (reason)
        for (const paragraph of leftOutAs(reason, this.blocks(element))) blocks.push(paragraph);
      else if (WRAPPERS.has(name)) this.blocks(element, blocks);
      else if (name === "mc:AlternateContent" && knownForm(element)) this.blocks(knownForm(element), blocks);
      else blocks.push({ runs: [{ text: textOf(element) }], leftOut: LOOKS.get(name) ?? UNKNOWN });
      this.hasUnreadFile ||= name === "w:altChunk";
    }
    return blocks;
  }

  private row(element: XmlElement, number: number): BodyRow {
    const firstLink = this.links.length;
    const cells: BodyRow["cells"] = [];
    let index = Number(valueOf(childOf(element, "w:trPr"), "w:gridBefore")) || 0;
    for (const cell of partsOf(element, "w:tc")) {
      cells[Math.max(cells.length, Math.min(index, MAX_COLUMNS))] = this.blocks(cell);
      index += Number(valueOf(childOf(cell, "w:tcPr"), "w:gridSpan")) || 1;
    }
    this.limit.add(cells.length);
    return { number, cells, links: this.links.slice(firstLink) };
  }

  /** Gives the paragraph if the next goes on with it: it is a large first letter, or its end is deleted or hidden. */
  private paragraph(
    element: XmlElement,
    blocks: BodyBlock[],
    unended?: BodyParagraph,
  ): BodyParagraph | undefined {
    const properties = childOf(element, "w:pPr");
    const style = this.styles.ofParagraph(properties);
    const paragraph = unended ?? { runs: [] };
    Object.assign(paragraph, { kind: style.kind, level: style.level, leftOut: style.leftOut });
    if (!unended) blocks.push(paragraph);
    if (!unended) this.paragraphs.push(paragraph);
    const isDropCap = (childOf(properties, "w:framePr")?.attributes["w:dropCap"] ?? "none") !== "none";
    for (const node of element.children) this.inline(node, style, paragraph.runs);
    const mark = childOf(properties, "w:rPr");
    const lacksEnd = childOf(mark, "w:del") ?? (mark && this.styles.ofRun(mark, {}).isHidden && !style.kind);
    return isDropCap || (lacksEnd && !endsSentence(textOfRuns(paragraph.runs.slice(-3))))
      ? paragraph
      : undefined;
  }

  /** `forced` is the look of all that is in the node, whatever its style. */
  private inline(node: XmlNode, style: Style, runs: Run[], forced?: string): void {
    const add = (look: string | undefined, text = "") => {
      runs.push({ text, look: forced ?? look });
      this.fields.add(runs.at(-1)!);
    };
    const enter = (parent: XmlElement, innerStyle = style, look = forced) => {
      for (const child of parent.children) this.inline(child, innerStyle, runs, look);
    };
    if (typeof node === "string") return node.trim() === "" ? undefined : add(UNKNOWN, node);
    const { name, attributes } = node;
    if (SHOWS_NOTHING.has(name)) return;
    switch (name) {
      case "w:r": {
        const hasOwnMark = elementsOf(node).some((child) =>
          isOn(child.attributes["w:customMarkFollows"] ?? "0"),
        );
        return enter(node, this.styles.ofRun(childOf(node, "w:rPr"), style), hasOwnMark ? NOTE_MARK : forced);
      }
      case "w:t":
      case "w:delText":
        for (const child of node.children) {
          if (typeof child !== "string") add(UNKNOWN, textOf(child));
          else add(name === "w:t" ? lookOf(style) : DELETED, child.replace(/[\n\t]/g, " "));
        }
        return;
      case "w:noBreakHyphen":
        return add(lookOf(style), "-");
      case "w:del":
        return enter(node, style, DELETED);
      case "w:ins":
        add(INSERTED);
        enter(node);
        return add(INSERTED);
      case "w:instrText":
        return this.fields.addCode(textOf(node));
      case "w:fldChar":
        if (attributes["w:fldCharType"] === "begin") this.fields.begin();
        else if (attributes["w:fldCharType"] === "separate") this.fields.separate();
        else if (this.fields.end()) add(FIELD);
        return;
      case "w:fldSimple":
        this.fields.begin(attributes["w:instr"]);
        this.fields.separate();
        enter(node);
        return this.fields.end() ? add(FIELD) : undefined;
      case "mc:AlternateContent":
        return knownForm(node)?.children.length ? enter(knownForm(node)!) : add(UNKNOWN);
      case "w:hyperlink": {
        const anchor = attributes["w:anchor"];
        this.links.push((this.targets.get(attributes["r:id"] ?? "") ?? "") + (anchor ? `#${anchor}` : ""));
        return enter(node);
      }
      case "w:sdt":
        if (isEmptyControl(node)) return add(FIELD);
        return enter(node, style, forced ?? reasonOfControl(node));
    }
    if (WRAPPERS.has(name)) enter(node);
    else if (PICTURES.has(name)) add(this.picture(node));
    else if (LOOKS.has(name)) add(LOOKS.get(name));
    else add(UNKNOWN, textOf(node));
  }

  /** Notes the text in a drawing, and gives the drawing's look. */
  private picture(element: XmlElement): string | undefined {
    const readBoxes = (parent: XmlElement) => {
      for (const child of elementsOf(parent)) {
        if (child.name === "w:txbxContent")
          this.asides.push({ reason: "text box", blocks: this.story(child) });
        else readBoxes(child);
      }
    };
    readBoxes(element);
    const [place] = elementsOf(element);
    const { cx, cy } = childOf(place, "wp:extent")?.attributes ?? {};
    return lookOfPicture(
      Number(cx) / EMU_A_MILLIMETRE,
      Number(cy) / EMU_A_MILLIMETRE,
      place?.name === "wp:anchor",
    );
  }
}
