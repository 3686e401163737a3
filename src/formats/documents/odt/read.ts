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

type Properties = Record<string, string | undefined>;

/** Not shown, or not in the body: deleted text, comments, page headers, ruby, a list's own numbers. */
const UNSEEN = new Set([
  ...["text:tracked-changes", "office:annotation", "office:master-styles", "office:forms"],
  ...["text:ruby-text", "text:number", "text:hidden-text", "style:default-style"],
]);
const GAPS = new Set(["text:note", "text:change"]);
const BOXES = /^(?:table:table|text:table-of-content|text:bibliography|text:[a-z]+-index)$/;

function lookOf(properties: Properties): Style | undefined {
  const position = properties["style:text-position"] ?? "0";
  if (properties["text:display"] === "none") return { look: "hidden" };
  if ((properties["style:text-line-through-style"] ?? "none") !== "none") return { look: "struck out" };
  if (/^(?:sub|-)/.test(position)) return { look: "lowered" };
  return parseFloat(position) === 0 ? undefined : { look: "raised" };
}

/** `xml` is styles.xml, then content.xml. Tracked changes are read as accepted. */
export function parseOdt(xml: string, prose: ProseBuilder): void {
  const styles = new Map<string, Style>();
  let defined: Style = {};
  /** The styles of the open paragraph and of the spans in it. */
  const open: Style[] = [];
  let listDepth = 0;

  function define({ "style:name": name = "", "style:parent-style-name": parent }: Properties): Visit {
    styles.set(name, (defined = { parent, ...styleNamed(name.replaceAll("_20_", " ")) }));
    return () => (defined = {});
  }

  function paragraph(tag: string, attributes: Properties): Visit {
    const style = inheritedStyle(styles, attributes["text:style-name"]);
    const level = Number(attributes["text:outline-level"]) || 1;
    if (tag === "text:h") Object.assign(style, { kind: "heading", level });
    else if (listDepth > 0 && !style.kind) Object.assign(style, { kind: "item", level: listDepth });
    open.push(style);
    return () => endStyledParagraph(prose, open.pop()!);
  }

  function element(tag: string, attributes: Properties): Visit {
    if (UNSEEN.has(tag) || (tag === "text:section" && attributes["text:display"] === "none")) return "skip";
    if (GAPS.has(tag) || BOXES.test(tag) || (tag.startsWith("draw:") && tag !== "draw:a")) {
      if (GAPS.has(tag)) prose.gap();
      else if (open.length > 0) prose.hole("inline image");
      else prose.leaveOut("table");
      return "skip";
    }
    if (tag === "style:style") return define(attributes);
    if (tag === "text:p" || tag === "text:h") return paragraph(tag, attributes);
    if (tag === "text:span") {
      open.push({ ...open.at(-1), ...inheritedStyle(styles, attributes["text:style-name"]) });
      return () => open.pop();
    }
    if (tag === "text:list") {
      listDepth++;
      return () => listDepth--;
    }
    if (tag === "style:text-properties") Object.assign(defined, lookOf(attributes));
    else if (tag === "text:s") prose.write(" ");
    else if (tag === "text:tab") writeTab(prose);
    else if (tag === "text:line-break") prose.lineBreak();
    return undefined;
  }

  const text = (written: string) => open.length > 0 && writeStyled(prose, written, open.at(-1)!);
  walkElements(xml, { xmlMode: true }, { element, text });
}

export async function readOdt(file: WholeFile): Promise<Article> {
  const body = await bodyOf(file, "content.xml");
  const styles = (await file.member("styles.xml")) ?? "";
  const properties = (await file.member("meta.xml")) ?? "";
  const [title] = textsOfElement(properties, "dc:title");
  // Here dc:creator is whoever saved the file last.
  const [author] = ["meta:initial-creator", "dc:creator"].flatMap((name) => textsOfElement(properties, name));
  const prose = new ProseBuilder(file.language);
  parseOdt(styles + body, prose);
  return articleOf(file, prose, { title, author, source: styles + body });
}
