import { quantile } from "../../core/base/quantile.js";
import { speakingTimer } from "../../core/rules/syllables.js";
import { Budget, chooseFirst, mixKinds, type NameLimit, planScript } from "./budget.js";
import { chooseCover } from "./cover.js";
import { type Coverage, coverageOf } from "./coverage.js";
import { letterTranscriber } from "./letters.js";
import { mostUsesOfAName, nameFinder } from "./names.js";
import type { SelectSettings } from "./options.js";
import { phonemeTranscriber } from "./phonemes.js";
import { type Transcriber, UnitLists, Units } from "./units.js";

/** By number, a sentence longer than this share of the pool must bring more to be chosen. */
const ORDINARY_LENGTH_SHARE = 0.75;
/** By time, each sentence also costs the speaker a breath. */
const BREATH_SECONDS = 0.5;

/** A name may stand in this share of a script's sentences, or in so many. */
const NAME_LIMIT = { share: 0.05, least: 2 };
/** By time, other sentences make another number. Under this share of it, the pool has run out. */
const FULL_BY_TIME = 0.9;

async function countUnits(texts: string[], hadTexts: string[], transcriber: Transcriber) {
  const transcriptions = await transcriber.transcribe(texts);
  const units = new Units(transcriptions, transcriber);
  const lists = new UnitLists(texts.length, (sentence) => units.add(transcriptions[sentence]!));
  const had = new Int32Array(units.count);
  for (const transcription of await transcriber.transcribe(hadTexts))
    for (const unit of units.find(transcription)) had[unit]!++;
  return { units, lists, had };
}

function costsByLength(texts: string[]): Float64Array {
  const lengths = Float64Array.from(texts, (text) => text.length);
  const ordinary = quantile(lengths, ORDINARY_LENGTH_SHARE);
  return lengths.map((length) => Math.sqrt(Math.max(length, ordinary)));
}

/** The free choice, unless a name fills it. Where nearly every sentence has that name, the limit gives way. */
function withFewNames(
  chooseWith: (limit?: NameLimit) => number[],
  texts: string[],
  { language, minutes }: SelectSettings,
): number[] {
  const free = chooseWith();
  const namesOf = nameFinder(texts, language);
  const uses = mostUsesOfAName(free, namesOf);
  const enough = free.length * (minutes === undefined ? 1 : FULL_BY_TIME);
  let most = Math.max(NAME_LIMIT.least, Math.ceil(free.length * NAME_LIMIT.share));
  for (; most < uses && free.length < texts.length; most = Math.ceil(most * 1.5)) {
    const chosen = chooseWith({ namesOf, most });
    if (chosen.length >= enough) return chosen;
  }
  return free;
}

/** Chooses among sentences that are in a random order. Gives their indexes. */
export async function choose(
  texts: string[],
  hadTexts: string[],
  options: SelectSettings,
): Promise<{ chosen: number[]; coverage: Coverage[] }> {
  const { language, minutes, balance } = options;
  const transcriber = balance === "phonemes" ? phonemeTranscriber(options) : letterTranscriber(language);
  const counted = await countUnits(texts, hadTexts, transcriber);
  const seconds = minutes === undefined ? undefined : Float64Array.from(texts, speakingTimer(language));
  const plan = planScript(texts, seconds, options);
  const atRandom = chooseFirst(texts.length, new Budget(plan));
  let chosen = atRandom;
  if (balance !== "random") {
    const costs = seconds?.map((time) => time + BREATH_SECONDS) ?? costsByLength(texts);
    const problem = { ...counted, frequencies: counted.units.frequencies, costs };
    chosen = withFewNames((limit) => chooseCover(problem, new Budget(plan, limit)), texts, options);
  }
  return { chosen: mixKinds(chosen, plan), coverage: coverageOf(counted, chosen, atRandom) };
}
