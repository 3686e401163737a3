import { decodeLatin1, encodeUtf8 } from "../../base/bytes.js";
import { type Language, languageOf } from "../../languages/index.js";
import type { Site } from "../../types.js";
import { alternatives, decodedTarget, nameKey } from "../names.js";
import { type Namespace, namespacesOf } from "../namespaces.js";
import type { MarkupSettings } from "../settings.js";
import type { WikitextSource } from "./source.js";
import { type Template, TemplateTable } from "./template-table.js";
import { wordPartPattern } from "./transcription.js";

const MAX_REMEMBERED = 20_000;
const LONGEST_NAME = 300;

/** Remembers what names mean by their raw bytes, so that a frequent name is decoded only once. */
class Meanings<Meaning> {
  private readonly known = new Map<string, Meaning>();

  constructor(readonly lookUp: (name: string) => Meaning) {}

  of(source: WikitextSource, start: number, nameEnd: number): Meaning {
    const end = Math.min(nameEnd, start + LONGEST_NAME);
    let meaning = this.known.get(source.chars.slice(start, end));
    if (meaning === undefined) {
      if (this.known.size >= MAX_REMEMBERED) this.known.clear();
      meaning = this.lookUp(source.decode(start, end));
      // A slice of `chars` would keep the whole page in memory.
      this.known.set(decodeLatin1(source.bytes, start, end), meaning);
    }
    return meaning;
  }
}

/** What the names in markup mean on one wiki. */
export class WikiDialect {
  readonly language: Language;
  readonly namespaces: Map<string, Namespace>;
  readonly prefixes: Meanings<Namespace | "language" | "other">;
  private readonly templates: Meanings<Template>;
  private readonly transcribedTemplates: Meanings<Template>;
  /** The named arguments that add nothing to a sentence. */
  readonly silentArguments: Set<string>;
  /** What follows the `#` of a redirect. */
  readonly redirect: RegExp;
  /** Finds a frame or a side among a picture's options, in `WikitextSource.chars`. */
  readonly floatingImage: RegExp;
  readonly wordPart: RegExp | undefined;

  constructor(code: string, site: Site | undefined, settings: MarkupSettings) {
    this.language = languageOf(code);
    const { markup, templates, wikisourceTemplates } = this.language;
    const namespaces = namespacesOf(code, site);
    this.namespaces = namespaces;
    const languages = new Set(markup.language_prefixes);
    this.prefixes = new Meanings((prefix) => {
      const key = nameKey(decodedTarget(prefix));
      return namespaces.get(key) ?? (languages.has(key) ? "language" : "other");
    });
    const meanings = (tables: Language["templates"]) => {
      let table: TemplateTable | undefined;
      return new Meanings((name) => (table ??= new TemplateTable(tables, namespaces, settings)).get(name));
    };
    this.templates = meanings(templates);
    this.transcribedTemplates = meanings([...templates, ...wikisourceTemplates]);
    this.silentArguments = new Set(markup.silent_arguments.map(nameKey));
    this.redirect = new RegExp(String.raw`^(?:${alternatives(markup.redirect_words)})\s*:?\s*\[\[`, "iu");
    const options = decodeLatin1(encodeUtf8(alternatives(markup.floating_image_options)));
    this.floatingImage = new RegExp(String.raw`\| *(?:${options}) *[|\]=]`, "i");
    this.wordPart = wordPartPattern(this.language);
  }

  templatesFor({ transcribed }: { transcribed?: boolean }): Meanings<Template> {
    return transcribed ? this.transcribedTemplates : this.templates;
  }
}
