import { listed, NameTable } from "../names.js";
import { namespacesOf, templateKey } from "../namespaces.js";
import type { MarkupSettings } from "../settings.js";
import type { Attributes } from "./roles.js";

const PAGE_PROPERTIES = new Set(["mw:PageProp/disambiguation", "mw:PageProp/redirect"]);
const IDS = new Set(listed("disambigbox, disambig, homonymie, Vorlage_Begriffsklaerung"));
const CLASSES = new Set(listed("redirectMsg, dmbox-disambig, mw-disambiguation"));

/** The templates that Parsoid names in `data-mw`: as a call's target, or in the wikitext of an argument. */
const TEMPLATE_NAME = /"target":\s*\{\s*"wt":\s*"([^"]+)"|\{\{([^|{}"]+)/g;

export type ExclusionTest = (attributes: Attributes, classes: string[]) => boolean;

/** Tells the elements that make a page a redirect, a disambiguation page or one with an unwanted template. */
export function exclusionTest(language: string, settings: MarkupSettings): ExclusionTest {
  const namespaces = namespacesOf(language);
  const keys = (settings.excluding_templates ?? []).map((name) => templateKey(name, namespaces));
  const unwanted = new NameTable<true>().add(keys, true);
  const holdsUnwanted = (data: string) =>
    [...data.matchAll(TEMPLATE_NAME)].some(([, target, nested]) =>
      unwanted.get(templateKey((target ?? nested)!.replaceAll("\\n", " "), namespaces)),
    );

  return ({ property, rel, id, "data-mw": data }, classes) =>
    PAGE_PROPERTIES.has(property ?? rel ?? "") ||
    IDS.has(id ?? "") ||
    classes.some((name) => CLASSES.has(name)) ||
    (keys.length > 0 && data !== undefined && holdsUnwanted(data));
}
