// What style sheets do to the words of a page: they may hide them, strike them out, move them, or add others.
import { compile, type Options } from "css-select";
import { isTraversal, parse as parseSelectors, type Selector, SelectorType } from "css-what";
import type { Container, Root } from "postcss";
import parseCss from "postcss-safe-parser";
import { type PageElement, type PageNode, textIn } from "./page.js";

/** An element's values by property. Those of its `::before` and `::after` have that word in front: `before content`. */
export type Styles = ReadonlyMap<string, StyleValue>;

export interface StyleValue {
  value: string;
  /** Values that it has instead under some condition, such as on a narrow screen. */
  others: string[];
}

interface Declaration {
  property: string;
  value: string;
  isImportant: boolean;
}

interface Rule {
  selector: Selector[];
  /** Made when it is first needed. */
  matches?: (element: PageElement) => boolean;
  /** Its specificity, and then its place in the sheet. */
  rank: number;
  place: number;
  isConditional: boolean;
  /** `before ` or `after `, or nothing. */
  part: string;
  declarations: Declaration[];
}

export interface StyleSheet {
  /** By what an element must have for them to match: `#id`, `.class`, a tag's name, or `*`. */
  rules: Map<string, Rule[]>;
  /** The addresses of the sheets that it imports. */
  imports: string[];
}

const ZERO = /^0(?:\.0*)?(?:[a-z]+|%)?$/;
const PROPERTIES =
  /^(?:display|visibility|opacity|text-decoration(?:-line)?|vertical-align|font(?:-family)?|float|position|top|content|background(?:-image)?|(?:-webkit-)?mask(?:-image)?)$/;
/** Most values of these change no word, and are not kept. */
const TELLING: Record<string, RegExp> = {
  top: /^-/,
  font: /^0\b(?!\.)|icon|awesome|symbol|dings/,
  "font-family": /^[^,]*(?:icon|awesome|symbol|dings|dingbat)/,
  background: /url\(/,
};
/** Ways to put text out of sight without `display`. An element that has one gets the property `unseen`. */
const UNSEEN: Record<string, RegExp> = {
  color: /transparent|^(?:rgb|hsl)a?\((?:(?:[^,]*,){3}|.*\/)\s*0(?:\.0*)?%?\s*\)|^#(?:\w{3}0|\w{6}00)$/,
  "font-size": ZERO,
  width: ZERO,
  height: ZERO,
  "max-width": ZERO,
  "max-height": ZERO,
  "text-indent": /^-\d{3}/,
  clip: /^rect/,
  "clip-path": /^inset\((?:50|100)%/,
  transform: /scale[xy]?\(0\)/,
  "content-visibility": /hidden/,
  "mso-hide": /all|screen/,
};
const SHORT_NAMES: Record<string, string> = {
  "text-decoration-line": "text-decoration",
  "-webkit-mask": "mask",
};

/** States that a page is not in when it opens. */
const NEVER = Object.fromEntries(
  "hover active visited focus focus-within focus-visible target invalid indeterminate placeholder-shown fullscreen modal popover-open"
    .split(" ")
    .map((name) => [name, () => false]),
);

/** For one document: the rules and declarations that are parsed, and the steps that matching takes. */
const MAX_STATEMENTS = 300_000;
const MAX_STEPS = 30_000_000;
const MAX_NESTING = 10;
const LONGEST_SELECTOR = 2000;

const tooCostly = () => new Error("its style sheets take too long to apply. Save it as plain text or DOCX");

function specificityOf(selector: Selector[]): number {
  let sum = 0;
  for (const token of selector) {
    if (token.type === SelectorType.Attribute)
      sum += token.name === "id" && token.ignoreCase === "quirks" ? 1e6 : 1e3;
    else if (token.type === SelectorType.Tag) sum += 1;
    else if (token.type !== SelectorType.Pseudo || token.name === "where") continue;
    else sum += Array.isArray(token.data) ? Math.max(0, ...token.data.map(specificityOf)) : 1e3;
  }
  return sum;
}

function keyOf(selector: Selector[]): string {
  let key = "*";
  for (const token of selector.slice(selector.findLastIndex(isTraversal) + 1)) {
    if (token.type === SelectorType.Attribute && token.ignoreCase === "quirks")
      return (token.name === "id" ? "#" : ".") + token.value.toLowerCase();
    if (token.type === SelectorType.Tag) key = token.name.toLowerCase();
  }
  return key;
}

/** `[epub|type]` is the attribute `epub:type`. */
const withPlainNames = (text: string) =>
  text.replace(/\[\s*[\w*-]+\|type\b/g, "[epub\\:type").replace(/[\w*-]*\|(?=[a-z*])/gi, "");

/** Parses and applies the style sheets of one document. It throws when they pass the limits. */
export class Styler {
  private statements = 0;
  private steps = 0;
  /** Every value that each custom property has anywhere. */
  private readonly variables = new Map<string, Set<string>>();
  private readonly attributeStyles = new Map<string, Declaration[]>();

  /** Selectors can be written to take years, so each look at the tree is counted. */
  private readonly options: Options<PageNode, PageElement> = {
    pseudos: NEVER,
    quirksMode: true,
    relativeSelector: false,
    adapter: {
      isTag: (node): node is PageElement => this.step(typeof node !== "string"),
      equals: (one, other) => this.step(one === other),
      getName: ({ name }) => this.step(name),
      getParent: ({ parent }) => this.step(parent?.parent ? parent : null),
      getChildren: (node) => (typeof node === "string" ? [] : node.children),
      getSiblings: (node) => (typeof node !== "string" && node.parent?.children) || [node],
      prevElementSibling: (node) => this.step(typeof node === "string" ? null : node.previous),
      getAttributeValue: ({ attributes }, name) => this.step(attributes[name], attributes[name]?.length),
      hasAttrib: ({ attributes }, name) => this.step(attributes[name] !== undefined),
      getText: (node) => {
        const text = textIn(node);
        return this.step(text, 100 * text.length);
      },
      removeSubsets: (nodes) => nodes,
    },
  };

  private step<T>(result: T, characters = 0): T {
    if ((this.steps += 1 + (characters >> 4)) > MAX_STEPS) throw tooCostly();
    return result;
  }

  private parse(css: string): Container {
    const short = css.replace(/;base64,[\w+/=]*|<!--|-->|<!\[CDATA\[|\]\]>/g, "");
    const statement = /[{;,(]/g;
    while (statement.test(short)) if (++this.statements > MAX_STATEMENTS) throw tooCostly();
    // Without this, the parser would look on the disk for a source map that the text names.
    return parseCss(short, { map: false }) as Root;
  }

  private declarationsOf(block: Container): Declaration[] {
    const declarations: Declaration[] = [];
    for (const node of block.nodes ?? []) {
      if (node.type !== "decl") continue;
      const name = node.prop.toLowerCase();
      const value = node.value.slice(0, 200).toLowerCase().trim();
      if (name.startsWith("--")) {
        const values = this.variables.get(name) ?? new Set();
        if (values.size < 10) this.variables.set(name, values.add(value));
      } else if (Object.hasOwn(UNSEEN, name) && UNSEEN[name]!.test(value)) {
        declarations.push({ property: "unseen", value, isImportant: false });
      } else if (PROPERTIES.test(name) && (TELLING[name]?.test(value) ?? true)) {
        const property = SHORT_NAMES[name] ?? name.replace("-image", "");
        declarations.push({ property, value, isImportant: node.important ?? false });
      }
    }
    return declarations;
  }

  /** `media` is that of the element that holds or links the sheet. */
  sheetOf(css: string, media = ""): StyleSheet {
    const sheet: StyleSheet = { rules: new Map(), imports: [] };
    let place = 0;
    const addRule = (selector: Selector[], declarations: Declaration[], isConditional: boolean) => {
      const last = selector.at(-1);
      const pseudo = last?.type === SelectorType.PseudoElement ? last.name : undefined;
      const isPart = pseudo === "before" || pseudo === "after";
      // Of what is said of a first line, only a line through it tells.
      if (
        pseudo &&
        !isPart &&
        !(pseudo.startsWith("first-") && declarations.some(({ value }) => value.includes("line-through")))
      )
        return;
      const own = pseudo ? selector.slice(0, -1) : selector;
      if (own.length === 0 || isTraversal(own.at(-1)!))
        own.push({ type: SelectorType.Universal, namespace: null });
      const rule = {
        selector: own,
        rank: specificityOf(own),
        place: place++,
        isConditional,
        part: isPart ? `${pseudo} ` : "",
        declarations,
      };
      const key = keyOf(own);
      if (!sheet.rules.get(key)?.push(rule)) sheet.rules.set(key, [rule]);
    };
    const read = (block: Container, selectors: string[], conditions: string[]) => {
      if (conditions.length > MAX_NESTING || selectors.length > MAX_STATEMENTS) throw tooCostly();
      if (conditions.some((query) => /^\s*(?:only\s+)?(?:print|speech|aural|amzn-mobi)\b[^,]*$/i.test(query)))
        return;
      const isConditional = conditions.some(
        (query) => !/^\s*(?:only\s+)?(?:all|screen)?\s*(?:,|$)/i.test(query),
      );
      const declarations = this.declarationsOf(block);
      for (const text of declarations.length > 0 ? selectors : [])
        for (const selector of this.selectorsOf(text)) addRule(selector, declarations, isConditional);
      for (const node of block.nodes ?? []) {
        if (node.type === "rule") {
          const outer = `:is(${selectors.join()})`;
          const nested = (own: string) =>
            this.step(
              own.includes("&") ? own.replaceAll("&", () => outer) : `${outer} ${own}`,
              1000 * outer.length,
            );
          const own = node.selectors.filter(({ length }) => length <= LONGEST_SELECTOR);
          read(node, selectors.length > 0 ? own.map(nested) : own, [...conditions, ""]);
        } else if (node.type === "atrule" && /^import$/i.test(node.name)) {
          sheet.imports.push(/^(?:url\(\s*)?["']?([^"')]*)/i.exec(node.params)![1]!);
        } else if (node.type === "atrule" && /^(?:media|supports|container|layer|scope)$/i.test(node.name)) {
          read(node, selectors, [...conditions, node.name === "layer" ? "" : node.params]);
        }
      }
    };
    read(this.parse(css), [], [media]);
    return sheet;
  }

  /** None, for one that a browser would not understand either. */
  private selectorsOf(text: string): Selector[][] {
    try {
      return text.length > LONGEST_SELECTOR ? [] : parseSelectors(withPlainNames(text));
    } catch {
      return [];
    }
  }

  /** A state that the library does not know is taken as one that may hold. */
  private matcherOf(rule: Rule): (element: PageElement) => boolean {
    const tryToCompile = (selector: Selector[]) => {
      try {
        return compile([structuredClone(selector)], this.options);
      } catch {
        return undefined;
      }
    };
    const exact = tryToCompile(rule.selector);
    if (exact) return exact;
    rule.isConditional = true;
    const anything: Selector = { type: SelectorType.Universal, namespace: null };
    const isKnown = (token: Selector) =>
      token.type !== SelectorType.Pseudo || token.name.startsWith("-") || tryToCompile([token]);
    return tryToCompile(rule.selector.map((token) => (isKnown(token) ? token : anything))) ?? (() => false);
  }

  /** The cascade. `sheets` are in the order in which the page names them. */
  stylesOf(element: PageElement, sheets: StyleSheet[]): Styles | undefined {
    const { id, class: classes, style } = element.attributes;
    if (sheets.length === 0 && !style) return undefined;
    const keys = ["*", element.name];
    if (id) keys.push(`#${id.toLowerCase()}`);
    for (const name of new Set(classes?.toLowerCase().split(/\s+/))) keys.push(`.${name}`);
    const matched: Pick<Rule, "rank" | "isConditional" | "part" | "declarations">[] = [];
    for (const { rules } of sheets) {
      const found: Rule[] = [];
      for (const key of keys) {
        for (const rule of this.step(rules.get(key)) ?? [])
          if (this.step((rule.matches ??= this.matcherOf(rule))(element))) found.push(rule);
      }
      for (const rule of found.sort((a, b) => a.place - b.place)) matched.push(rule);
    }
    if (style) {
      if (!this.attributeStyles.has(style))
        this.attributeStyles.set(style, this.declarationsOf(this.parse(`${style};`)));
      matched.push({
        rank: Infinity,
        isConditional: false,
        part: "",
        declarations: this.attributeStyles.get(style)!,
      });
    }
    if (matched.length === 0) return undefined;
    const styles = new Map<string, StyleValue>();
    matched.sort((a, b) => (a.rank === b.rank ? 0 : a.rank - b.rank));
    for (const isImportant of [false, true]) {
      for (const { declarations, isConditional, part } of matched) {
        for (const declaration of declarations) {
          if (declaration.isImportant !== this.step(isImportant, 32)) continue;
          const key = part + declaration.property;
          const values = this.valuesOf(declaration.value);
          if (!isConditional) styles.set(key, { value: values[0]!, others: values.slice(1) });
          else if (!styles.get(key)?.others.push(...values)) styles.set(key, { value: "", others: values });
        }
      }
    }
    return styles;
  }

  /** A variable may have any of the values that it is given somewhere. */
  private valuesOf(value: string): string[] {
    const [written, name = "", fallback = ""] = /var\(\s*(--[\w-]+)\s*,?([^()]*)\)/.exec(value) ?? [];
    if (!written) return [value];
    return [...(this.variables.get(name) ?? [fallback.trim()])].map((given) =>
      value.replace(written, () => given),
    );
  }
}
