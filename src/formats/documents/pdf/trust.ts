// A PDF shows shapes. Which letters they are is a claim of each font, and may be false.
import { languageOf } from "../../../core/languages/index.js";
import type { Glyph } from "./drawing.js";

/** Their glyphs are stored as they are drawn: from the wrong end, joined, or with a vowel before its consonant. */
const SHAPED_SCRIPTS = (
  "Arab Hebr Syrc Thaa Nkoo Adlm Rohg Mand Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr " +
  "Khmr Mong Bali Java Sund Bugi Batk Cham Cakm Lepc Limb Mtei Newa Saur Sylo Lana Tavt Talu"
).split(" ");
const SHAPED = new RegExp(`[${SHAPED_SCRIPTS.map((script) => `\\p{sc=${script}}`).join("")}]`, "u");

/** Controls, private characters, and radicals that stand for some Chinese character. */
const NO_CHARACTER = /[\p{Cc}\p{Co}\p{Cn}\p{Cs}\uFFFC\uFFFD\u2E80-\u2EFF]/u;
/** Ligatures, and radicals that are the same shape as one character. */
const OTHER_FORM = /[\uFB00-\uFB17\u2F00-\u2FDF]/g;

/** From before Unicode: each shows another alphabet's letters in place of Latin ones. */
const OLD_FONT =
  /^(?:SIL ?(?:Doulos|Sophia|Manuscript|IPA|Galatia)|Kruti|DevLys|Chanakya|Shusha|Shree-?(?:Dev|Guj|Ben|Tam)|Preeti|Kantipur|Sutonny|Bamini|Gurbani|Anmol(?!Uni)|ML-?TT|Zawgyi|Win ?Innwa|Limon|Saysettha ?Lao|Ge.?ez(?:New|-?[12])|VG2|VNI-|\.?Vn(?:Time|Arial)|Cam ?Cam|AcadNusx|LitNusx|ArialArm|Times ?Armenian|WP-|Bwgrk)/i;

const SIGN = /[#$%&*/<>@[\\\]^_{|}~¢-©¬®-±¶-¹¼-¾×÷]/;
const LATIN_1_LETTER = /[À-ÿ]/;
const FEW_GLYPHS = 40;
/** A scan may have its page numbers as text. */
const LEAST_GLYPHS_A_PAGE = 5;
/** No spelling comes near these shares, of a font's glyphs or words. */
const MOST_UNNAMED = 0.15;
const MOST_SIGNS = 0.15;
const MOST_ACCENTED = 0.6;
const MOST_MIXED_CASE = 0.3;

const CURE = "Give the document that it was made from (DOCX, ODT, EPUB or text)";

/** Of a language with a code of two letters. Smaller ones are too often written in more than one script. */
function isWrittenShaped(language: string): boolean {
  const { locale } = languageOf(language);
  if (!/^[a-z]{2}(?:-[a-z]{2}|-[a-z]{4})?$/i.test(locale)) return false;
  return SHAPED_SCRIPTS.includes(new Intl.Locale(locale).maximize().script ?? "");
}

class FontFigures {
  glyphs = 0;
  unnamed = 0;
  signs = 0;
  accented = 0;
  words = 0;
  mixedCase = 0;

  get givesNonsense(): boolean {
    const { glyphs, words } = this;
    if (this.unnamed > MOST_UNNAMED * glyphs) return true;
    if (glyphs < FEW_GLYPHS) return false;
    return (
      this.signs > MOST_SIGNS * glyphs ||
      this.accented > MOST_ACCENTED * glyphs ||
      this.mixedCase > MOST_MIXED_CASE * words
    );
  }
}

/** Reads each glyph of a document, and tells in the end which fonts, if any, can be believed. */
export class TextTrust {
  private readonly fonts = new Map<string, FontFigures>();
  private readonly unread = { invisible: 0, sideways: 0, hidden: 0, shaped: 0 };
  private glyphs = 0;

  /** Its text, unless that cannot be known. */
  read({ text, font, unseen }: Glyph): string | undefined {
    const isShaped = text > "\u058f" && SHAPED.test(text);
    const whyUnread = unseen ?? (isShaped ? "shaped" : undefined);
    this.glyphs++;
    if (whyUnread) return void this.unread[whyUnread]++;
    const figures = this.figuresOf(font);
    figures.glyphs++;
    if (NO_CHARACTER.test(text)) return void figures.unnamed++;
    if (SIGN.test(text)) figures.signs++;
    else if (LATIN_1_LETTER.test(text)) figures.accented++;
    // A soft hyphen that is drawn is a hyphen.
    return text === "\xad" ? "-" : text.replace(OTHER_FORM, (form) => form.normalize("NFKC"));
  }

  noteWord({ text, font }: Pick<Glyph, "text" | "font">): void {
    const figures = this.figuresOf(font);
    figures.words++;
    if (/\p{Ll}\p{Lu}/u.test(text)) figures.mixedCase++;
  }

  /** Only once all pages are read. */
  falseFonts(): Set<string> {
    const isFalse = (name: string) => OLD_FONT.test(name) || this.figuresOf(name).givesNonsense;
    return new Set([...this.fonts.keys()].filter(isFalse));
  }

  /** Why most of the document cannot be read, and what to do. */
  refusal(pages: number, language = "und"): string | undefined {
    const { glyphs, unread } = this;
    const recognise = "Have its text recognised (OCR), correct that, and save it as DOCX or as text";
    if (glyphs < Math.max(1, LEAST_GLYPHS_A_PAGE * (pages - 1)))
      return `this PDF is a scan: its pages are pictures, with no text. ${recognise}`;
    if (unread.invisible > glyphs / 2)
      return (
        "this PDF is a scan, and the text behind its pictures is a machine's guess. " +
        "Copy that text out, correct it, and save it as DOCX or as text"
      );
    if (unread.shaped > glyphs / 2)
      return `a PDF stores this script as it is drawn, so its words would come out split, reversed or short of letters. ${CURE}`;
    if (unread.sideways > glyphs / 2) return `the lines of this PDF run sideways or downwards. ${CURE}`;
    const inFalseFonts = [...this.falseFonts()].reduce((sum, name) => sum + this.figuresOf(name).glyphs, 0);
    // Old fonts of these scripts call every glyph a Latin letter.
    const lacksItsScript = isWrittenShaped(language) && unread.shaped === 0;
    if (inFalseFonts + unread.shaped > glyphs / 2 || lacksItsScript)
      return (
        "the fonts of this PDF do not say which letters they show, as is usual for old ones, so its text would be nonsense. " +
        `${CURE} in a Unicode font, or have its text recognised (OCR) and correct that`
      );
    return undefined;
  }

  private figuresOf(font: string): FontFigures {
    let figures = this.fonts.get(font);
    if (!figures) this.fonts.set(font, (figures = new FontFigures()));
    return figures;
  }
}
