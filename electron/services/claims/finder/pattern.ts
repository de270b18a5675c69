/** A word of a search, split at its `*`s. Its parts may be met in several fields, one after another. */
export type Pattern = readonly string[];

/** By claim, or by the code of a value: how many of a pattern's parts the fields so far have held. */
export type PartsMet = Uint16Array;

/** How many parts are met after a text, if `met` were before it. */
export function metAfter(text: string, pattern: Pattern, met: number): number {
  for (let at = 0, part; (part = pattern[met]) !== undefined; met++, at += part.length) {
    at = text.indexOf(part, at);
    if (at < 0) break;
  }
  return met;
}
