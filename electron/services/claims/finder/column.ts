import { metAfter, type PartsMet, type Pattern } from './pattern.ts';

export type Value = string | number | null;

/** As SQLite orders them, given text in lower case. */
const compare = (a: Value, b: Value) => (a === b ? 0 : a === null || (b !== null && a < b) ? -1 : 1);

/** One field of every claim. Each distinct value is kept, tested and sorted once, and a claim holds only its code. */
export class Column {
  /** By claim. */
  #codes = new Uint32Array(0);
  readonly #codeOf = new Map<Value, number>();
  /** By code. */
  readonly #values: Value[] = [];
  readonly #texts: string[] = [];
  readonly #codesInOrder: number[] = [];
  #isInOrder = true;
  readonly #show: (value: Value) => string;

  /** `show` gives the text that words are looked for in. */
  constructor(show: (value: Value) => string = () => '') {
    this.#show = show;
  }

  set(claim: number, value: Value): void {
    if (claim >= this.#codes.length) {
      const longer = new Uint32Array(Math.ceil(claim * 1.25) + 1024);
      longer.set(this.#codes);
      this.#codes = longer;
    }
    let code = this.#codeOf.get(value);
    if (code === undefined) {
      code = this.#values.push(value) - 1;
      this.#codeOf.set(value, code);
      this.#texts.push(value === null ? '' : this.#show(value));
      this.#codesInOrder.push(code);
      this.#isInOrder = false;
    }
    this.#codes[claim] = code;
  }

  /** Marks the claims whose value passes. Like SQL's null, an absent value passes no test. */
  mark(marks: Uint8Array, passes: (value: string | number) => boolean): void {
    const passing = new Uint8Array(this.#values.length);
    this.#values.forEach((value, code) => {
      if (value !== null && passes(value)) passing[code] = 1;
    });
    if (!passing.includes(1)) return;
    const codes = this.#codes;
    for (let claim = 0; claim < marks.length; claim++) if (passing[codes[claim] ?? 0]) marks[claim] = 1;
  }

  /** Takes the claims that have `met` parts as far as their values lead. */
  advance(partsMet: PartsMet, pattern: Pattern, met: number): void {
    const reached = new Uint16Array(this.#texts.length);
    this.#texts.forEach((text, code) => (reached[code] = metAfter(text, pattern, met)));
    if (reached.every((parts) => parts === met)) return;
    const codes = this.#codes;
    for (let claim = 0; claim < partsMet.length; claim++) {
      if (partsMet[claim] === met) partsMet[claim] = reached[codes[claim] ?? 0] ?? met;
    }
  }

  /** Doing it again is quick, since only the new values are out of place. */
  putValuesInOrder(): void {
    const values = this.#values;
    if (!this.#isInOrder) this.#codesInOrder.sort((a, b) => compare(values[a] ?? null, values[b] ?? null));
    this.#isInOrder = true;
  }

  /** A counting sort, so equals keep their order. */
  sorted(claims: Uint32Array): Uint32Array {
    this.putValuesInOrder();
    const codes = this.#codes;
    const next = new Uint32Array(this.#values.length);
    for (const claim of claims) {
      const code = codes[claim] ?? 0;
      next[code] = (next[code] ?? 0) + 1;
    }
    let place = 0;
    for (const code of this.#codesInOrder) {
      const count = next[code] ?? 0;
      next[code] = place;
      place += count;
    }
    const sorted = new Uint32Array(claims.length);
    for (const claim of claims) {
      const code = codes[claim] ?? 0;
      const at = next[code] ?? 0;
      sorted[at] = claim;
      next[code] = at + 1;
    }
    return sorted;
  }
}
