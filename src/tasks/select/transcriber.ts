/** Units run on across a silent character, but not across a pause. */
export type CharacterKind = "symbol" | "silent" | "pause";

/** Writes sentences as the symbols that units are made of: one character for each letter or phoneme. */
export interface Transcriber {
  transcribe(sentences: string[]): Promise<string[]>;
  kindOf(character: string): CharacterKind;
  /** A run of symbols as a reader is shown it. */
  show(symbols: string): string;
  /** What the units are called, by their number of symbols. */
  unitNames(alphabetSize: number): Map<number, string>;
}
