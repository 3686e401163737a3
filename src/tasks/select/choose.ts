import { speakingTimer } from "../../core/rules/syllables.js";
import { Budget, chooseFirst } from "./budget.js";
import { chooseCover } from "./cover.js";
import { type Coverage, coverageOf } from "./coverage.js";
import { letterTranscriber } from "./letters.js";
import type { SelectSettings } from "./options.js";
import { phonemeTranscriber } from "./phonemes.js";
import { type Transcriber, UnitLists, Units } from "./units.js";

/** By number, a sentence longer than this share of the pool must bring more to be chosen. */
const ORDINARY_LENGTH_SHARE = 0.75;
/** By time, each sentence also costs the speaker a breath. */
const BREATH_SECONDS = 0.5;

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
  const ordinary = lengths.toSorted()[Math.floor(texts.length * ORDINARY_LENGTH_SHARE)]!;
  return lengths.map((length) => Math.sqrt(Math.max(length, ordinary)));
}

/** Chooses among sentences that are in a random order. Gives their indexes. */
export async function choose(
  texts: string[],
  hadTexts: string[],
  options: SelectSettings,
): Promise<{ chosen: number[]; coverage: Coverage[] }> {
  const { language, size = Infinity, minutes, balance } = options;
  const transcriber = balance === "phonemes" ? phonemeTranscriber(options) : letterTranscriber(language);
  const counted = await countUnits(texts, hadTexts, transcriber);
  const seconds = minutes === undefined ? undefined : Float64Array.from(texts, speakingTimer(language));
  const budget = () => new Budget(size, (minutes ?? Infinity) * 60, (sentence) => seconds?.[sentence] ?? 0);
  const atRandom = chooseFirst(texts.length, budget());
  let chosen = atRandom;
  if (balance !== "random") {
    const costs = seconds?.map((time) => time + BREATH_SECONDS) ?? costsByLength(texts);
    chosen = chooseCover({ ...counted, frequencies: counted.units.frequencies, costs }, budget());
  }
  return { chosen, coverage: coverageOf(counted, chosen, atRandom) };
}
