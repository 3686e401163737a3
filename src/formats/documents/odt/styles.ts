import { isSymbolFont } from "../../runs.js";
import { childOf, findAll, type XmlElement } from "../../xml.js";
import { type Style, styleFinder, styleNamed } from "../office/body.js";

/** No other property changes which words are shown. Text that a condition may hide counts as hidden. */
function looksOf(element: XmlElement): Style {
  const style: Style = {};
  const properties = childOf(element, "style:text-properties")?.attributes ?? {};
  const { "text:display": display, "style:text-position": position } = properties;
  const line = properties["style:text-line-through-style"] ?? properties["style:text-line-through-type"];
  const font = properties["fo:font-family"] ?? properties["style:font-name"];
  if (display) style.isHidden = display !== "true";
  if (line) style.isStruck = line !== "none";
  // A font that is declared twice gets a number after its name.
  if (font) style.hasSymbolFont = isSymbolFont(font.replace(/\d$/, ""));
  if (position)
    style.height = /^(?:sub|-)/.test(position) ? "lowered" : parseFloat(position) === 0 ? "normal" : "raised";
  if (childOf(element, "style:table-properties")?.attributes["table:display"] === "false")
    style.isHidden = true;
  return style;
}

export type FindStyle = (family: string, name: string | undefined) => Style;

/** The styles of these parts. Each family, such as `paragraph` or `text`, has names of its own. */
export function stylesOf(parts: (XmlElement | undefined)[]): FindStyle {
  const styles = new Map<string, Style>();
  // A cell's format may leave out its text.
  const formats = parts.flatMap((part) => findAll(part, "number:text-style"));
  const blank = new Set(
    formats.flatMap((format) =>
      childOf(format, "number:text-content") ? [] : (format.attributes["style:name"] ?? []),
    ),
  );
  for (const element of parts.flatMap((part) => findAll(part, "style:style"))) {
    const {
      "style:family": family,
      "style:name": name = "",
      "style:parent-style-name": parent,
    } = element.attributes;
    const prefix = family ? `${family} ` : "";
    const named = styleNamed(name.replaceAll("_20_", " "));
    const format = element.attributes["style:data-style-name"];
    if (format !== undefined) named.isHidden = blank.has(format);
    styles.set(prefix + name, { ...named, ...looksOf(element), parent: parent && prefix + parent });
  }
  const find = styleFinder(styles);
  return (family, name) => find(styles.has(`${family} ${name}`) ? `${family} ${name}` : name);
}
