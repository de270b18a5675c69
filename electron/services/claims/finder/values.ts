import { Lines } from './lines.ts';

export type Value = string | number | null;

/** As SQLite orders them, given text in lower case. */
const isBefore = (a: Value = null, b: Value = null) => b !== null && (a === null || a < b);

const textsInLines = 1024;

const codesBetween = (first: number, end: number) => new Uint32Array(end - first).map((_, index) => first + index);

/** The distinct values of one field, each with a code: its place in `all`. */
export class Values {
  readonly all: Value[] = [];
  readonly #codes = new Map<Value, number>();
  #codesInOrder = new Uint32Array(0);
  readonly #texts: Lines[] = [];
  #textCount = 0;
  readonly #show: (value: Value) => string;

  /** `show` gives the text that words are looked for in. */
  constructor(show: (value: Value) => string = () => '') {
    this.#show = show;
  }

  codeOf(value: Value): number {
    let code = this.#codes.get(value);
    if (code === undefined) this.#codes.set(value, (code = this.all.push(value) - 1));
    return code;
  }

  /** Only the values that are new since the last time are sorted, and then put among the others. */
  codesInOrder(): Uint32Array {
    const [values, old] = [this.all, this.#codesInOrder];
    if (old.length === values.length) return old;
    const added = codesBetween(old.length, values.length).sort((a, b) => (isBefore(values[a], values[b]) ? -1 : 1));
    const merged = new Uint32Array(values.length);
    let taken = 0;
    added.forEach((code, index) => {
      let [low, high] = [taken, old.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (isBefore(values[old[middle] ?? 0], values[code])) low = middle + 1;
        else high = middle;
      }
      merged.set(old.subarray(taken, low), taken + index);
      merged[low + index] = code;
      taken = low;
    });
    merged.set(old.subarray(taken), taken + added.length);
    return (this.#codesInOrder = merged);
  }

  /** Numbered by code. */
  texts(): readonly Lines[] {
    while (this.#textCount < this.all.length) {
      const first = this.#textCount - (this.#textCount % textsInLines);
      const texts = this.all
        .slice(first, first + textsInLines)
        .map((value) => (value === null ? '' : this.#show(value)));
      this.#textCount = first + texts.length;
      this.#texts[first / textsInLines] = new Lines(codesBetween(first, this.#textCount), texts);
    }
    return this.#texts;
  }
}
