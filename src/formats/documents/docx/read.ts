import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf, textsOfElement } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import {
  bodyOf,
  endStyledParagraph,
  inheritedStyle,
  type Style,
  styleNamed,
  writeStyled,
  writeTab,
} from "../styles.js";
import { type Visit, walkElements } from "../walk.js";

/** Not shown, or shown elsewhere: earlier formatting, the codes of fields, ruby, a drawing's second form. */
const UNSEEN = new Set([
  ...["w:pPrChange", "w:rPrChange", "w:sectPr", "w:tabs", "w:docDefaults", "w:latentStyles", "w:tblStylePr"],
  ...["w:instrText", "w:rt", "w:sdtPr", "w:sdtEndPr", "mc:Fallback"],
]);
const GAPS = new Set(["w:del", "w:moveFrom", "w:footnoteReference", "w:endnoteReference"]);
const HOLES = new Map([
  ["w:drawing", "inline image"],
  ["w:pict", "inline image"],
  ["w:object", "inline image"],
  ["w:sym", "symbol"],
  ["m:oMath", "<math>"],
]);
const BODY_TEXT_LEVEL = 9;

/** What one property of a style, a paragraph or a run says of it. */
function propertyOf(tag: string, value = ""): Style | undefined {
  const isOn = !["0", "false", "off"].includes(value);
  if (tag === "w:name") return styleNamed(value);
  if (tag === "w:basedOn") return { parent: value };
  if (tag === "w:vanish" && isOn) return { look: "hidden" };
  if ((tag === "w:strike" || tag === "w:dstrike") && isOn) return { look: "struck out" };
  if (tag === "w:vertAlign" && value !== "baseline")
    return { look: value === "superscript" ? "raised" : "lowered" };
  if (tag === "w:outlineLvl" && Number(value) < BODY_TEXT_LEVEL)
    return { kind: "heading", level: Number(value) + 1 };
  return undefined;
}

/** `xml` is word/styles.xml, then word/document.xml. Tracked changes are read as accepted. */
export function parseDocx(xml: string, prose: ProseBuilder): void {
  const styles = new Map<string, Style>();
  let paragraph: Style = {};
  /** The style, paragraph or run whose properties are being read. */
  let current: Style = {};
  let isInText = false;
  let isInProperties = false;
  let joinsNext = false;

  function endParagraph(): void {
    if (!joinsNext) endStyledParagraph(prose, paragraph);
    joinsNext = false;
  }

  function structure(tag: string, styleId = ""): Visit {
    if (tag === "w:style") styles.set(styleId, (current = {}));
    if (tag === "w:r") current = { look: paragraph.look };
    if (tag === "w:p") {
      current = paragraph = {};
      return endParagraph;
    }
    if (tag === "w:t") {
      isInText = true;
      return () => (isInText = false);
    }
    if (tag === "w:pPr") {
      isInProperties = true;
      return () => (isInProperties = false);
    }
    // Within a paragraph's properties, these are the looks of its end mark only.
    if (tag === "w:rPr" && isInProperties) current = {};
    return undefined;
  }

  function element(tag: string, attributes: Record<string, string | undefined>): Visit {
    const value = attributes["w:val"];
    if (UNSEEN.has(tag)) return "skip";
    if (GAPS.has(tag) || HOLES.has(tag) || tag === "w:tbl") {
      if (tag === "w:tbl") prose.leaveOut("table");
      else if (HOLES.has(tag)) prose.hole(HOLES.get(tag)!);
      else if (isInProperties) joinsNext = true;
      else prose.gap();
      return "skip";
    }
    if (tag === "w:pStyle" || tag === "w:rStyle") Object.assign(current, inheritedStyle(styles, value));
    else if (tag === "w:numId" && value !== "0") current.kind ??= "item";
    else if (tag === "w:br" || tag === "w:cr") prose.lineBreak();
    else if (tag === "w:tab" || tag === "w:ptab") writeTab(prose);
    else if (tag === "w:noBreakHyphen") prose.write("-");
    else Object.assign(current, propertyOf(tag, value));
    return structure(tag, attributes["w:styleId"]);
  }

  walkElements(
    xml,
    { xmlMode: true },
    { element, text: (text) => isInText && writeStyled(prose, text, current) },
  );
}

export async function readDocx(file: WholeFile): Promise<Article> {
  const name = file.members.find((member) => /^word\/document\d?\.xml$/.test(member)) ?? "word/document.xml";
  const body = await bodyOf(file, name);
  const styles = (await file.member("word/styles.xml")) ?? "";
  const properties = (await file.member("docProps/core.xml")) ?? "";
  const links = await file.member(`${name.replace("/", "/_rels/")}.rels`);
  const [title] = textsOfElement(properties, "dc:title");
  const [author] = textsOfElement(properties, "dc:creator");
  const prose = new ProseBuilder(file.language);
  parseDocx(styles + body, prose);
  return articleOf(file, prose, { title, author, source: `${styles}${body}\n${links ?? ""}` });
}
