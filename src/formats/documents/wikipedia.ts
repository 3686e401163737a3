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
    String.raw`(?:["“„«]|&quot;)\s?(?:<a [^<>]{0,400}>)?${ADDRESS}w/index\.php[^\s"'<>]{0,300}oldid=\d+(?:</a>)?\s?(?:["”“»]|&quot;)(?![^<>]{0,200}>)`,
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
    SOURCE_LINE.test(text.trimStart().slice(0, TOP)) ||
    (text.match(/\[(?:edit|citation needed)\]/g)?.length ?? 0) > 1 ||
    (links >= MANY_LINKS && links * CHARACTERS_A_LINK >= text.length)
  );
}
