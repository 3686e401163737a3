import { availableParallelism } from "node:os";
import { mapAhead } from "../../formats/bytes/streams.js";
import { findVoice, pronounce } from "./espeak.js";
import type { PhonemeUnit, SelectOptions } from "./options.js";
import type { Transcriber } from "./transcriber.js";

const UNIT_SIZES: Record<PhonemeUnit, number> = { phonemes: 1, diphones: 2, triphones: 3 };
const SENTENCES_A_CALL = { least: 1000, most: 20_000 };

const STRESS = /[ˈˌ]/g;
const OTHER_LANGUAGE = /\([a-z-]+\)/g;
const FIRST_SYMBOL = 0xe000;
const PAUSE = " ";

/** A voice spells out in another language what it cannot read, such as Japanese kanji. */
const ALARMING_FOREIGN_SHARE = 0.3;

function* batchesOf(sentences: string[], cores: number): Generator<string[]> {
  const { least, most } = SENTENCES_A_CALL;
  const size = Math.min(most, Math.max(least, Math.ceil(sentences.length / cores)));
  for (let start = 0; start < sentences.length; start += size) yield sentences.slice(start, start + size);
}

export async function phonemeTranscriber(options: SelectOptions): Promise<Transcriber> {
  const { language, unit = "diphones", signal, onNotice } = options;
  const voice = await findVoice(language);
  const phonemes: string[] = [];
  const symbols = new Map<string, string>();

  function symbolOf(phoneme: string): string {
    if (!symbols.has(phoneme))
      symbols.set(phoneme, String.fromCodePoint(FIRST_SYMBOL + phonemes.push(phoneme) - 1));
    return symbols.get(phoneme)!;
  }

  function symbolsOf(spoken: string): string {
    const clauses = spoken.replace(STRESS, "").replace(OTHER_LANGUAGE, "").split("\n");
    return clauses.map((clause) => (clause.match(/[^_\s]+/g) ?? []).map(symbolOf).join("")).join(PAUSE);
  }

  async function transcribe(sentences: string[]): Promise<string[]> {
    const cores = availableParallelism();
    const batches = mapAhead(batchesOf(sentences, cores), cores, (batch) => pronounce(batch, voice, signal));
    const transcribed: string[] = [];
    let foreign = 0;
    for await (const batch of batches) {
      for (const spoken of batch) {
        if (spoken.search(OTHER_LANGUAGE) >= 0) foreign++;
        transcribed.push(symbolsOf(spoken));
      }
    }
    if (foreign > sentences.length * ALARMING_FOREIGN_SHARE) {
      onNotice?.(
        `Warning: espeak-ng's voice "${voice}" cannot read all of ${foreign} sentences. --balance letters may serve better.`,
      );
    }
    return transcribed;
  }

  return {
    transcribe,
    kindOf: (character) => (character === PAUSE ? "pause" : "symbol"),
    show: (run) => `/${[...run].map((symbol) => phonemes[symbol.codePointAt(0)! - FIRST_SYMBOL]).join(" ")}/`,
    unitNames: () => new Map([[UNIT_SIZES[unit], unit]]),
  };
}
