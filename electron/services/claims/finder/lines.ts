import { metAfter, type PartsMet, type Pattern } from './pattern.ts';

/** A bit for each of the letters a to z that it has. */
function lettersIn(text: string): number {
  let letters = 0;
  for (let index = 0; index < text.length; index++) {
    const letter = text.charCodeAt(index) - 97;
    if (letter >= 0 && letter < 26) letters |= 1 << letter;
  }
  return letters;
}

/** Many texts as one string: far smaller than a string for each, and quicker to search. Each has its owner's number. */
export class Lines {
  readonly #owners: Uint32Array;
  readonly #ends: Uint32Array;
  readonly #text: string;
  /** Ids have few letters, so most need not be read for a name. */
  readonly #letters: number;

  constructor(owners: Uint32Array, lines: string[]) {
    let end = -1;
    this.#owners = owners;
    this.#ends = new Uint32Array(lines.map(({ length }) => (end += length + 1)));
    this.#text = lines.join('\n');
    this.#letters = lettersIn(this.#text);
  }

  /** Visits each line in which `seek` finds a place, with the stretch from there to the line's end. */
  #eachFound(seek: (from: number) => number, visit: (owner: number, at: number, end: number) => void): boolean {
    let [line, end] = [-1, -1];
    for (let at = seek(0); at >= 0; at = seek(end + 1)) {
      while (end <= at) end = this.#ends[++line] ?? Infinity;
      visit(this.#owners[line] ?? 0, at, end);
    }
    return line >= 0;
  }

  /** Takes the owners that have `met` parts as far as their lines lead. False if no line holds the next part. */
  advance(partsMet: PartsMet, pattern: Pattern, met: number): boolean {
    const [text, part = ''] = [this.#text, pattern[met]];
    if (lettersIn(part) & ~this.#letters) return false;
    const isLast = met + 1 === pattern.length;
    return this.#eachFound(
      (from) => text.indexOf(part, from),
      (owner, at, end) => {
        if (partsMet[owner] === met) partsMet[owner] = isLast ? met + 1 : metAfter(text.slice(at, end), pattern, met);
      },
    );
  }

  /** The expression is global and multiline, and what it matches is not empty. */
  ownersMatching(expression: RegExp): number[] {
    const owners: number[] = [];
    const seek = (from: number) => {
      expression.lastIndex = from;
      return expression.exec(this.#text)?.index ?? -1;
    };
    this.#eachFound(seek, (owner) => owners.push(owner));
    return owners;
  }
}
