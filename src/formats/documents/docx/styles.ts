import { isSymbolFont } from "../../runs.js";
import { childOf, elementsOf, findAll, type XmlElement } from "../../xml.js";
import { type Style, styleFinder, styleNamed } from "../office/body.js";

const BODY_TEXT_LEVEL = 9;

export const valueOf = (parent: XmlElement | undefined, name: string) =>
  childOf(parent, name)?.attributes["w:val"];
export const isOn = (value: string | undefined) => !["0", "false", "off"].includes(value ?? "");

/** What the properties of a paragraph or a run say. No other property changes which words are shown. */
function styleOf(properties: XmlElement | undefined): Style {
  const style: Style = {};
  for (const element of elementsOf(properties)) {
    const { name, attributes } = element;
    const value = attributes["w:val"];
    const font = attributes["w:ascii"] ?? attributes["w:hAnsi"] ?? attributes["w:asciiTheme"];
    if (name === "w:vanish") style.isHidden = isOn(value);
    else if (name === "w:strike") style.isStruck = isOn(value);
    else if (name === "w:dstrike") style.isDoublyStruck = isOn(value);
    else if (name === "w:rFonts" && font) style.hasSymbolFont = isSymbolFont(font);
    else if (name === "w:vertAlign")
      style.height = value === "superscript" ? "raised" : value === "subscript" ? "lowered" : "normal";
    else if (name === "w:outlineLvl" && Number(value) < BODY_TEXT_LEVEL)
      Object.assign(style, { kind: "heading", level: Number(value) + 1 });
    else if (name === "w:numPr" && (valueOf(element, "w:numId") ?? "0") !== "0") style.kind ??= "item";
  }
  return style;
}

/** A heading may be numbered, and stays a heading. */
const merged = (inherited: Style, own: Style): Style =>
  inherited.kind === "heading" && own.kind === "item" ? { ...own, ...inherited } : { ...inherited, ...own };

/** The looks that paragraphs and runs have, by a document's styles and their own properties. */
export class DocxStyles {
  private readonly find: (id: string | undefined) => Style;
  private readonly defaults: Style;
  private usualParagraph: string | undefined;

  constructor(root: XmlElement | undefined) {
    const styles = new Map<string, Style>();
    for (const element of findAll(root, "w:style")) {
      const { "w:styleId": id = "", "w:type": type, "w:default": isDefault = "0" } = element.attributes;
      const own = { ...styleOf(childOf(element, "w:pPr")), ...styleOf(childOf(element, "w:rPr")) };
      const named = styleNamed(valueOf(element, "w:name") ?? id);
      styles.set(id, { ...merged(named, own), parent: valueOf(element, "w:basedOn") });
      if (type === "paragraph" && isOn(isDefault)) this.usualParagraph = id;
    }
    this.find = styleFinder(styles);
    this.defaults = styleOf(childOf(findAll(root, "w:rPrDefault")[0], "w:rPr"));
  }

  ofParagraph(properties: XmlElement | undefined): Style {
    const named = this.find(valueOf(properties, "w:pStyle") ?? this.usualParagraph);
    return merged({ ...this.defaults, ...named }, styleOf(properties));
  }

  ofRun(properties: XmlElement | undefined, paragraph: Style): Style {
    if (!properties) return paragraph;
    return { ...paragraph, ...this.find(valueOf(properties, "w:rStyle")), ...styleOf(properties) };
  }
}
