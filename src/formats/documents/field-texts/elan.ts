// ELAN's annotation format (EAF 2 and 3).
import { HOLE } from "../../../core/holes.js";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { childOf, elementsOf, findAll, parseXml, type XmlElement } from "../../xml.js";
import { articleOf } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { chooseTiers, type Tier, writeUtterances } from "./tiers.js";

interface Annotation {
  text: string;
  /** In milliseconds, where they are known. */
  start?: number;
  end?: number;
}

interface ElanTier extends Tier {
  /** Its name and that of its type, in words. */
  description: string;
  parent?: string;
  /** It cuts its parent's annotations into words or morphemes. */
  isSubdivision: boolean;
  annotations: Annotation[];
}

// ELAN prescribes no names. These are the usual ones of its templates, and of Toolbox, FLEx and SayMore.
const TRANSCRIPTION =
  /\b(?:tx|txt|text[eo]?|orth\w*|transcri\w*|transkri\w*|trs|utterances?|speech|sentences?|vernacular)\b/i;
const ANALYSIS =
  /\b(?:translat\w*|tradu\w*|übersetzung|terjemahan|free|ft\w{0,3}|f[enrg]|lit\w*|gl(?:s|oss?\w*)?|g[enr]|mb|morph\w*|words?|wd|pos|ps|notes?|nt|comments?|segnum|title|gestures?|phon\w*|ipa)\b/i;
const LONGEST_PAUSE = 2000;
const MOST_LINKS = 20;

const inWords = (name: string) => name.replace(/(?<=\p{Ll})(?=\p{Lu})|[_@-]/gu, " ");
const shareOf = <Item>(items: Item[], test: (item: Item) => boolean) =>
  items.filter(test).length / items.length;

/** An annotation that refers to another has that one's time. */
function createTimer(root: XmlElement): (annotation: XmlElement) => Omit<Annotation, "text"> {
  const slots = new Map(
    findAll(root, "TIME_SLOT").map(({ attributes }) => [attributes.TIME_SLOT_ID, attributes.TIME_VALUE]),
  );
  const all = findAll(root, "ANNOTATION").flatMap(elementsOf);
  const byId = new Map(all.map(({ attributes }) => [attributes.ANNOTATION_ID, attributes]));
  const timeOf = (slot?: string) => (slots.get(slot) === undefined ? undefined : Number(slots.get(slot)));
  return ({ attributes }) => {
    let timed = attributes;
    for (let link = 0; link < MOST_LINKS && timed.ANNOTATION_REF; link++)
      timed = byId.get(timed.ANNOTATION_REF) ?? {};
    return { start: timeOf(timed.TIME_SLOT_REF1), end: timeOf(timed.TIME_SLOT_REF2) };
  };
}

function valueOf(annotation: XmlElement): string {
  const parts = childOf(annotation, "ANNOTATION_VALUE")?.children ?? [];
  return parts
    .map((part) => (typeof part === "string" ? part : HOLE))
    .join("")
    .replace(/\s+/g, " ")
    .trim();
}

function tiersOf(root: XmlElement): ElanTier[] {
  const timeOf = createTimer(root);
  const types = findAll(root, "LINGUISTIC_TYPE").map(({ attributes }) => attributes);
  const constraints = new Map(types.map((type) => [type.LINGUISTIC_TYPE_ID, type.CONSTRAINTS]));
  return findAll(root, "TIER").map((tier) => {
    const {
      TIER_ID: name = "",
      LINGUISTIC_TYPE_REF: type = "",
      PARTICIPANT: speaker,
      PARENT_REF: parent,
      LANG_REF,
    } = tier.attributes;
    const annotations = findAll(tier, "ANNOTATION")
      .flatMap(elementsOf)
      .map((annotation) => ({ text: valueOf(annotation), ...timeOf(annotation) }));
    if (annotations.every(({ start }) => start !== undefined))
      annotations.sort((a, b) => a.start! - b.start!);
    // An empty annotation is speech that nobody has written down yet.
    const utterances = annotations.flatMap(({ text, start = 0 }, at) => {
      const before = annotations[at - 1];
      return text
        ? { text, followsOn: Boolean(before?.text) && start - (before!.end ?? start) < LONGEST_PAUSE }
        : [];
    });
    const unnamed = name.replace(/@.*|^[A-Z]\d?[_-]/g, "");
    const role = (speaker ? unnamed.replace(speaker, "") : unnamed).replace(/^[\s_-]+|[\s_-]+$/g, "");
    const isSubdivision = /Subdivision/i.test(constraints.get(type) ?? "");
    const description = inWords(`${role} ${type}`);
    return {
      name,
      role: role || type,
      language: LANG_REF,
      utterances,
      annotations,
      description,
      parent,
      isSubdivision,
    };
  });
}

/** Speakers take turns, whereas a translation runs beside what it translates. */
function runBeside(one: ElanTier, other: ElanTier): boolean {
  const momentOf = ({ start = 0 }: Annotation) => Math.round(start / 500);
  const starts = new Set(one.annotations.map(momentOf));
  return shareOf(other.annotations, (annotation) => starts.has(momentOf(annotation))) > 0.5;
}

function likelyTiers(tiers: ElanTier[]): Tier[] {
  const isLabel = ({ text }: { text: string }) => !/\p{L}/u.test(text) || /^\S*\d\S*$/.test(text);
  const written = tiers.filter(({ utterances }) => shareOf(utterances, isLabel) < 0.5);
  const isCutUp = ({ isSubdivision, utterances }: ElanTier) =>
    isSubdivision && shareOf(utterances, ({ text }) => text.includes(" ")) < 0.3;
  const possible = written.filter((tier) => !ANALYSIS.test(tier.description) && !isCutUp(tier));
  // What hangs under a tier with words in it says something about those words.
  const names = new Set(written.map(({ name }) => name));
  const uppermost = possible.filter(({ parent = "" }) => !names.has(parent));
  const named = possible.filter(({ role }) => TRANSCRIPTION.test(inWords(role)));
  const namedUppermost = named.filter((tier) => uppermost.includes(tier));
  const likely = [namedUppermost, named, uppermost].find((some) => some.length > 0) ?? [];
  const areSpeakers = likely.every(
    (one, at) => !one.parent && likely.slice(0, at).every((other) => !runBeside(one, other)),
  );
  return areSpeakers ? likely.map((tier) => ({ ...tier, role: "speaker" })) : likely;
}

export function readElan(file: WholeFile): Article {
  const tiers = tiersOf(parseXml(file.text()));
  const prose = new ProseBuilder(file.language);
  for (const { utterances } of chooseTiers(file, tiers, likelyTiers(tiers)))
    writeUtterances(utterances, prose);
  const source = tiers.flatMap(({ utterances }) => utterances.map(({ text }) => text)).join("\n");
  return articleOf(file, prose, { source });
}
