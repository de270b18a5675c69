import { metAfter, type PartsMet, type Pattern } from './pattern.ts';

/** Texts that differ for every claim, as one string: far smaller than a string for each, and quicker to search. */
export class Lines {
  readonly #claims: Uint32Array;
  readonly #ends: Uint32Array;
  readonly #text: string;

  constructor(claims: Uint32Array, lines: string[]) {
    let end = -1;
    this.#claims = claims;
    this.#ends = Uint32Array.from(lines, ({ length }) => (end += length + 1));
    this.#text = lines.join('\n');
  }

  /** Visits each line in which `seek` finds a place, with the stretch from there to the line's end. */
  #eachFound(seek: (from: number) => number, visit: (claim: number, at: number, end: number) => void): void {
    let [line, end] = [-1, -1];
    for (let at = seek(0); at >= 0; at = seek(end + 1)) {
      while (end <= at) end = this.#ends[++line] ?? Infinity;
      visit(this.#claims[line] ?? 0, at, end);
    }
  }

  /** Takes the claims that have `met` parts as far as their lines lead. */
  advance(partsMet: PartsMet, pattern: Pattern, met: number): void {
    const [text, part = ''] = [this.#text, pattern[met]];
    const isLast = met + 1 === pattern.length;
    this.#eachFound(
      (from) => text.indexOf(part, from),
      (claim, at, end) => {
        if (partsMet[claim] === met) partsMet[claim] = isLast ? met + 1 : metAfter(text.slice(at, end), pattern, met);
      },
    );
  }

  /** The expression is global and multiline, and what it matches is not empty. */
  claimsMatching(expression: RegExp): number[] {
    const claims: number[] = [];
    const seek = (from: number) => {
      expression.lastIndex = from;
      return expression.exec(this.#text)?.index ?? -1;
    };
    this.#eachFound(seek, (claim) => claims.push(claim));
    return claims;
  }
}
