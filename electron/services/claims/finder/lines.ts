/** A word of a search, split at its `*`s. */
export type Pattern = readonly string[];

export function fits(text: string, pattern: Pattern): boolean {
  let at = 0;
  for (const part of pattern) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return true;
}

/** Texts that differ for every claim, as one string: far smaller than a string for each, and quicker to search. */
export class Lines {
  readonly #claims: Uint32Array;
  readonly #ends: Uint32Array;
  readonly #text: string;

  constructor(claims: number[], lines: string[]) {
    let end = -1;
    this.#claims = Uint32Array.from(claims);
    this.#ends = Uint32Array.from(lines, ({ length }) => (end += length + 1));
    this.#text = lines.join('\n');
  }

  mark(marks: Uint8Array, pattern: Pattern): void {
    const [first = '', ...others] = pattern;
    let [line, end] = [-1, -1];
    for (let at = this.#text.indexOf(first); at >= 0; at = this.#text.indexOf(first, end + 1)) {
      while (end <= at) end = this.#ends[++line] ?? Infinity;
      if (others.length === 0 || fits(this.#text.slice(at, end), pattern)) marks[this.#claims[line] ?? 0] = 1;
    }
  }
}
