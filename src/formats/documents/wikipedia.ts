// How a copy shows that it is a Wikipedia article. It may be in another language than the run's.

/** The stem of the name in the scripts of the larger editions. */
const NAME =
  "[wv][iy][kc]h?ip[eéèaæē]{1,2}[dđ]|viquip[eè]d|ui[cq]u?ip|wicipedia|в[иі]к[иі]пед|уикипед|βικιπα[ίι]δ|ويكيبيديا|ویکی\u200c?پدیا|ویکیپیڈیا|" +
  "ויקיפדיה|վիքիպեդ|ვიკიპედ|विकिपीडिया|উইকিপিডিয়া|விக்கிப்பீடியா|วิกิพีเดีย|ウィキペディア|[维維]基百科|위키백과";
const ENCYCLOPEDIA =
  "en[cksz][iy]?[ck]lop|ansiklop|ents[üy]klop|tietosanakirja|gwyddoniadur|bách khoa|[эе]нц[иы]клопед|εγκυκλοπα|موسوعة|دانشنام|" +
  "دائرۃ|אנציקלופדיה|հանրագիտարան|ენციკლოპედ|ज्ञानकोश|विश्वकोश|বিশ্বকোষ|கலைக்களஞ்சிய|สารานุกรม|百科[事全]|백과사전";

/** "From Wikipedia, the free encyclopedia": a line with the name, a comma or dash, and a few words. */
const TAGLINE = new RegExp(
  String.raw`^[ \t*_]{0,8}(?:[^\s.]{1,20} ){0,3}(?:${NAME})[^\s,，،]{0,8}(?:[,，،]| [-–—]) ?(?:[^\s.,]{0,20} ){0,3}[^\s.,]{0,6}(?:${ENCYCLOPEDIA})[^\s.,]{0,12}(?: [^\s.,]{1,12}){0,2}[.*_ \r]{0,4}$` +
    "|^出典: ?フリー百科事典",
  "im",
);

/** What MediaWiki's skins and parsers write into a page. */
export const MEDIAWIKI_MARKS =
  /=["'][^"'<>]{0,80}\bmw-(?:parser-output|content-text|headline|editsection|body)|=["']mw:\w|content=["']MediaWiki|\bwgPageName\b|id=["']firstHeading/;

const ADDRESS = String.raw`(?:https?:)?//(?:[\w-]{1,20}\.){1,2}wikipedia\.org/`;

/** Marks that an article has and a text about Wikipedia, or one that cites it, has not. */
const OWN_MARKS = new RegExp(
  [
    // The page's own address.
    String.raw`saved from url=\(\d+\)${ADDRESS}`,
    String.raw`<(?:base|link[^<>]{0,80}(?:canonical|isVersionOf)|meta[^<>]{0,80}og:url)[^<>]{0,80}${ADDRESS}`,
    String.raw`<link[^<>]{0,80}${ADDRESS}[^<>]{0,300}canonical|<dc:(?:source|identifier)[^<>]{0,80}>${ADDRESS}`,
    // Its links to its own footnotes and for editing, and the line that it prints at its foot.
    String.raw`${ADDRESS}[^\s"'<>]{0,300}(?:#cite_(?:note|ref)|action=edit)`,
    String.raw`(?:["“„«”»「‘]|&quot;)\s?(?:<a [^<>]{0,400}>)?${ADDRESS}w/index\.php[^\s"'<>]{0,300}oldid=\d+(?:</a>)?\s?(?:["”“»«」’]|&quot;)(?![^<>]{0,200}>)`,
  ].join("|"),
  "i",
);
/** A line that names the source: at the top of a text, or in its front matter. */
const SOURCE_LINE = new RegExp(
  String.raw`^\W{0,3}(?:source|url|from|retrieved from)\W{1,4}(?:https?:)?${ADDRESS}\S+\s*$`,
  "im",
);
const TOP = 2000;
const TITLE_SUFFIX = new RegExp(String.raw`\s[-–—|]\s(?:${NAME})[^\s,，،]{0,6}(?:[,，،].{0,40})?$`, "i");
const AS_AUTHOR = new RegExp(String.raw`^(?:\S+ ){0,2}(?:${NAME})\S*(?: \S+)?$`, "i");
/** An article links to others in almost every sentence. A bare address is a source, as in a list of sentences. */
const ARTICLE_LINK = new RegExp(String.raw`(?:["(](?:${ADDRESS}|/)|<${ADDRESS})wiki/[^\s"'<>)]+`, "g");
const MANY_LINKS = 10;
const CHARACTERS_A_LINK = 400;

/** The licence, in the scripts of the larger editions. */
const LICENCE = new RegExp(
  "Creative[ -]?Commons|CC[ -]BY[ -]SA|Кри[ей]\\S{0,8} [КC]омм?онс|クリエイティブ・コモンズ|知[识識]共享|創用CC|共享創意|크리에이티브 커먼즈|المشاع الإبداعي|" +
    "کریتیو کامنز|क्रि[एय]\\S{0,8} कॉमन्स|ক্রিয়েটিভ কমন্স|ครีเอทีฟคอมมอนส์",
  "gi",
);
/** What the footer goes on with: "additional terms may apply". */
const FURTHER_TERMS =
  /additional terms may apply|zusätzliche Bedingungen können|autres conditions peuvent|(?:cláusulas|términos) adicionales|condizioni ulteriori|condições adicionais|aanvullende voorwaarden|dodatkowych ograniczeń|дополнительные условия|додаткові умови|追加の条件|附加[条條]款|추가적인 조건|شروط إضافية|ek (?:koşullar|şartlar)|ketentuan tambahan|điều khoản bổ sung|dalších podmínek|lisäehtoja|további feltételek|अतिरिक्त शर्ते/i;
/** The same in any language: "Attribution-ShareAlike", a clause after a semicolon, and a sentence that points to the terms of use. */
const FOOTER_SHAPE =
  /^(?=[^;；؛\n]{16,}[-–—/,])(?![^;]{0,40}(?:NonComm|-NC))[^;；؛\n]{0,90}[;；؛][^.;:/©\d\n]{10,100}[.。।۔:] ?[^:/©\n]{10,200}(?:\n|$)/;
const NAMED = new RegExp(NAME, "i");
const TRADEMARK = new RegExp(String.raw`(?:${NAME})[^\s®]{0,6} ?(?:®|&reg;|\(R\))`, "i");
/** "About Wikipedia" among the footer's links, or the name alone. */
const NAME_AS_LINK = new RegExp(
  String.raw`(?:^|[|·•])[ \t*\[-]*(?:[^\s.:]{1,20} ){0,2}[^\s.:]{0,6}(?:${NAME})[^\s.]{0,12}(?: [^\s.]{1,20}){0,2}[ \t]*(?:$|[|·•])`,
  "im",
);
/** When the page was last edited: a year and a time of day. */
const LAST_EDIT =
  /\p{Nd}{4}.{0,30}\p{Nd}[:.]\p{Nd}{2}(?!\p{Nd})|\p{Nd}[:.]\p{Nd}{2}(?!\p{Nd}).{0,30}\p{Nd}{4}/u;
const CREDIT = /photo|foto|image|picture|bild|фото|Wikimedia Commons/i;
/** Its books have the same footer, and no cap. */
const WIKISOURCE =
  /[wv]i[kq]u?i(?:source|zdroj|źród|forrás|kaynak|texts|aineisto|font)|в[иі]к[иі](?:тек|джерел)|ウィキソース|[维維]基文[库庫]|위키문헌/i;
/** In characters, on each side of the licence's name. */
const FOOTER_REACH = 400;

/** A text that cites Wikipedia, or has the same licence, has that licence without the rest of the footer. */
function hasFooter(text: string): boolean {
  if (
    TRADEMARK.test(text) &&
    /Wikimedia|ウィキメディア|[维維]基媒[体體]|위키미디어|Викимедиа|Вікімедіа/i.test(text)
  )
    return true;
  const isWikisources = WIKISOURCE.test(text);
  return [...text.matchAll(LICENCE)].slice(-20).some(({ index }) => {
    const before = text.slice(Math.max(0, index - FOOTER_REACH), index);
    const after = text.slice(index, index + FOOTER_REACH);
    if (CREDIT.test(before.slice(-80).split("\n").at(-1)!)) return false;
    // The footer may be wrapped, too.
    const joined = after.replace(/\n(?=\p{Ll})/gu, " ");
    if (NAME_AS_LINK.test(before.replace(/^.*/, "")) || NAME_AS_LINK.test(after.replace(/^.*/, "")))
      return true;
    if (isWikisources) return false;
    if (/(?:^|\n|\. )(?:Page t|T)ext is available under (?:the )?$/.test(before)) return true;
    const isDated = LAST_EDIT.test(before.slice(-250));
    const namesWiki = NAMED.test(before + after);
    return (
      FURTHER_TERMS.test(joined.replace(/\s+/g, " ")) ||
      FOOTER_SHAPE.test(joined) ||
      (isDated && (namesWiki || /[;；؛]/.test(after)))
    );
  });
}

/** The marks of footnotes after many sentences. The footer may then lie beyond the start of a long text. */
export const mayBeArticle = (head: string) => (head.match(/[.,。]\[\d{1,3}\]/g)?.length ?? 0) >= 30;

interface Evidence {
  /** As it is stored, with its links and metadata. */
  source: string;
  title?: string;
  author?: string;
}

export function showsWikipedia({ source, title = "", author = "" }: Evidence): boolean {
  if (TITLE_SUFFIX.test(title) || AS_AUTHOR.test(author) || OWN_MARKS.test(source)) return true;
  // Wikisource's books come from the same software.
  const hasWikiMarks = MEDIAWIKI_MARKS.test(source) || /#cite_note-/.test(source);
  if (hasWikiMarks && !source.includes("wikisource.org")) return true;
  const text = source.replace(/<\/(?:w:p|text:[ph]|p|div|h\d)>/g, "\n").replace(/<[^<>]*>/g, "");
  const links = new Set(source.match(ARTICLE_LINK)).size;
  return (
    TAGLINE.test(text) ||
    hasFooter(text) ||
    SOURCE_LINE.test(text.trimStart().slice(0, TOP)) ||
    (text.match(/\[(?:edit|citation needed)\]/g)?.length ?? 0) > 1 ||
    (links >= MANY_LINKS && links * CHARACTERS_A_LINK >= text.length)
  );
}
