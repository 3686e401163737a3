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

/** What a character stands for, where it is no index in the alphabet. */
const PAUSE = 0;
const SILENT = -1;
const UNSEEN = -2;

const UNICODE_SIZE = 0x110000;

/** Numbers the units of a pool: the runs of one, two or three symbols that its sentences hold. */
export class Units {
  /** What units are called, by their number of symbols. */
  readonly names: Map<number, string>;
  /** For each unit, how many of the pool's sentences hold it. */
  readonly frequencies: number[] = [];
  private readonly alphabet = [""];
  /** By code point, the index in `alphabet`. */
  private readonly symbols = new Int32Array(UNICODE_SIZE).fill(UNSEEN);
  /** A unit's key is its symbols, as the digits of a number whose base is the alphabet's size. */
  private readonly keys: number[] = [];
  private readonly byKey = new Map<number, number>();
  /** For each unit, the last sentence that held it, so that a sentence counts it once. */
  private readonly lastSeen: number[] = [];
  private sentencesRead = 0;

  constructor(
    transcriptions: string[],
    private readonly transcriber: Transcriber,
  ) {
    for (const transcription of transcriptions) {
      for (let at = 0; at < transcription.length; at++) {
        const code = transcription.codePointAt(at)!;
        if (this.symbols[code] === UNSEEN) this.classify(code, true);
        if (code > 0xffff) at++;
      }
    }
    this.names = transcriber.unitNames(this.alphabet.length - 1);
  }

  get count(): number {
    return this.keys.length;
  }

  /** The distinct units of one of the pool's sentences. */
  add(transcription: string): number[] {
    const units = this.read(transcription, true);
    for (const unit of units) this.frequencies[unit]!++;
    return units;
  }

  /** Those of another sentence, as far as the pool has them. */
  find(transcription: string): number[] {
    return this.read(transcription, false);
  }

  sizeOf(unit: number): number {
    return this.symbolsOf(unit).length;
  }

  show(unit: number): string {
    return this.transcriber.show(this.symbolsOf(unit).join(""));
  }

  /** A symbol that the pool lacks is in none of its units, and so is as good as a pause. */
  private classify(code: number, isInPool: boolean): void {
    const character = String.fromCodePoint(code);
    const kind = this.transcriber.kindOf(character);
    if (kind === "symbol" && isInPool) this.symbols[code] = this.alphabet.push(character) - 1;
    else this.symbols[code] = kind === "silent" ? SILENT : PAUSE;
  }

  private symbolsOf(unit: number): string[] {
    const base = this.alphabet.length;
    const symbols: string[] = [];
    for (let key = this.keys[unit]!; key > 0; key = Math.floor(key / base))
      symbols.unshift(this.alphabet[key % base]!);
    return symbols;
  }

  private read(transcription: string, addsNew: boolean): number[] {
    const base = this.alphabet.length;
    const sentence = ++this.sentencesRead;
    const units: number[] = [];
    const note = (key: number) => {
      const unit = this.byKey.get(key) ?? (addsNew ? this.create(key) : undefined);
      if (unit === undefined || this.lastSeen[unit] === sentence) return;
      this.lastSeen[unit] = sentence;
      units.push(unit);
    };
    const singles = this.names.has(1);
    const pairs = this.names.has(2);
    const triples = this.names.has(3);
    let beforeLast = PAUSE;
    let last = PAUSE;
    for (let at = 0; at < transcription.length; at++) {
      const code = transcription.codePointAt(at)!;
      if (code > 0xffff) at++;
      if (this.symbols[code] === UNSEEN) this.classify(code, false);
      const symbol = this.symbols[code]!;
      if (symbol === SILENT) continue;
      if (singles && symbol) note(symbol);
      if (pairs && symbol && last) note(last * base + symbol);
      if (triples && symbol && last && beforeLast) note((beforeLast * base + last) * base + symbol);
      beforeLast = last;
      last = symbol;
    }
    return units;
  }

  private create(key: number): number {
    this.byKey.set(key, this.keys.length);
    this.frequencies.push(0);
    this.lastSeen.push(0);
    return this.keys.push(key) - 1;
  }
}

const LISTS_A_PAGE = 4096;

interface Page {
  units: Uint16Array | Uint32Array;
  /** Where each list starts, and where the last ends. */
  starts: Uint32Array;
}

/** Each sentence's units, packed: as arrays, those of a million sentences would fill a gigabyte. */
export class UnitLists {
  private readonly pages: Page[] = [];

  constructor(
    readonly length: number,
    unitsOf: (sentence: number) => number[],
  ) {
    const scratch: number[] = [];
    for (let first = 0; first < length; first += LISTS_A_PAGE) {
      const starts = new Uint32Array(Math.min(LISTS_A_PAGE, length - first) + 1);
      let size = 0;
      let highest = 0;
      for (let index = 1; index < starts.length; index++) {
        for (const unit of unitsOf(first + index - 1)) {
          scratch[size++] = unit;
          highest = Math.max(highest, unit);
        }
        starts[index] = size;
      }
      const units = highest > 0xffff ? new Uint32Array(size) : new Uint16Array(size);
      for (let at = 0; at < size; at++) units[at] = scratch[at]!;
      this.pages.push({ units, starts });
    }
  }

  of(sentence: number): Page["units"] {
    const { units, starts } = this.pages[Math.floor(sentence / LISTS_A_PAGE)]!;
    const index = sentence % LISTS_A_PAGE;
    return units.subarray(starts[index], starts[index + 1]);
  }
}
