import type { PartsMet, Pattern } from './pattern.ts';
import { type Value, Values } from './values.ts';

// Loops over claims count by index: `for…of` takes several times as long until V8 has compiled it.

function countsOf(codes: Uint32Array, claims: Uint32Array, length: number): Uint32Array {
  const counts = new Uint32Array(length);
  for (let index = 0; index < claims.length; index++) {
    const code = codes[claims[index] ?? 0] ?? 0;
    counts[code] = (counts[code] ?? 0) + 1;
  }
  return counts;
}

/** Turns each code's count into the place of its first claim. */
function firstPlaces(counts: Uint32Array, codesInOrder: Uint32Array, descending: boolean): Uint32Array {
  let place = 0;
  for (let index = 0; index < counts.length; index++) {
    const code = codesInOrder[descending ? counts.length - 1 - index : index] ?? 0;
    const count = counts[code] ?? 0;
    counts[code] = place;
    place += count;
  }
  return counts;
}

/** One field of every claim. Each distinct value is kept, tested and sorted once, and a claim holds only its code. */
export class Column {
  readonly values: Values;
  /** By claim. */
  #codes = new Uint32Array(0);

  constructor(show?: (value: Value) => string) {
    this.values = new Values(show);
  }

  set(claim: number, value: Value): void {
    if (claim >= this.#codes.length) {
      const longer = new Uint32Array(Math.ceil(claim * 1.25) + 1024);
      longer.set(this.#codes);
      this.#codes = longer;
    }
    this.#codes[claim] = this.values.codeOf(value);
  }

  /** Narrows the claims, in place, to those whose value passes. Like SQL's null, an absent value passes no test. */
  narrow(claims: Uint32Array, passes: (value: string | number) => boolean): Uint32Array {
    const passing = new Uint8Array(this.values.all.map((value) => Number(value !== null && passes(value))));
    const codes = this.#codes;
    let count = 0;
    for (let index = 0; index < claims.length; index++) {
      const claim = claims[index] ?? 0;
      claims[count] = claim;
      count += passing[codes[claim] ?? 0] ?? 0;
    }
    return claims.subarray(0, count);
  }

  /** Takes those of the claims that have `met` parts as far as their values lead. */
  advance(partsMet: PartsMet, pattern: Pattern, met: number, claims: Uint32Array): void {
    const reached = new Uint16Array(this.values.all.length).fill(met);
    const advanced = this.values.texts().filter((lines) => lines.advance(reached, pattern, met));
    if (advanced.length === 0) return;
    const codes = this.#codes;
    for (let index = 0; index < claims.length; index++) {
      const claim = claims[index] ?? 0;
      if (partsMet[claim] === met) partsMet[claim] = reached[codes[claim] ?? 0] ?? met;
    }
  }

  /** The claims from place `start` to before `end`, once sorted. It is a counting sort, so equals keep their order. */
  sorted(claims: Uint32Array, start: number, end: number, descending: boolean): Uint32Array {
    const [codes, codesInOrder] = [this.#codes, this.values.codesInOrder()];
    const next = firstPlaces(countsOf(codes, claims, codesInOrder.length), codesInOrder, descending);
    const page = new Uint32Array(end - start);
    for (let index = 0; index < claims.length; index++) {
      const claim = claims[index] ?? 0;
      const code = codes[claim] ?? 0;
      const place = next[code] ?? 0;
      if (place >= end) continue;
      if (place >= start) page[place - start] = claim;
      next[code] = place + 1;
    }
    return page;
  }
}
