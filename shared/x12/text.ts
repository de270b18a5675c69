import { usualDelimiters, type Delimiters } from './envelope.ts';
import { COMPONENT, type Loop, REPEAT } from './tree.ts';

/** Letters and marks that Unicode does not decompose into plain ones. */
// prettier-ignore
const plainForms: Readonly<Record<string, string>> = {
  ß: 'ss', ẞ: 'SS', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE', ø: 'o', Ø: 'O', đ: 'd', Đ: 'D', ð: 'd', Ð: 'D', ł: 'l', Ł: 'L',
  þ: 'th', Þ: 'TH', ħ: 'h', Ħ: 'H', ı: 'i', '‘': "'", '’': "'", 'ʻ': "'", 'ʼ': "'", '′': "'", '“': '"', '”': '"',
  '‐': '-', '‒': '-', '–': '-', '—': '-', '−': '-', '⁄': '/', '×': 'x',
};

const needsWork = /[^ -~]|^ | $/;

/** A letter with no Latin form becomes a question mark, so that the loss shows. */
const asciiOf = (text: string) =>
  text
    .replaceAll('´', "'")
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[\p{Cc}\p{Z}]/gu, ' ')
    .replace(/[^ -~]/gu, (character) => plainForms[character] ?? '?');

/** What a value becomes in a file: plain ASCII on one line, with none of the delimiters in it. */
export function x12Text(text: string, delimiters: Delimiters = usualDelimiters): string {
  const { element, component, repetition, segment } = delimiters;
  const holdsDelimiter =
    text.includes(element) || text.includes(component) || text.includes(repetition) || text.includes(segment);
  if (!holdsDelimiter && !needsWork.test(text)) return text;
  return [element, component, repetition, segment]
    .reduce((plain, delimiter) => plain.replaceAll(delimiter, ' '), asciiOf(text))
    .replace(/ {2,}/g, ' ')
    .trim();
}

const plainCharacter = new RegExp(`[\\w.,'#&/@()${COMPONENT}${REPEAT}-]`);
const plainCodes = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(plainCharacter.test(String.fromCharCode(code))),
);
const SPACE = 0x20;

export function isPlainValue(value: string): boolean {
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code < 0x80 && plainCodes[code] === 1) continue;
    const isInside = code === SPACE && index > 0 && index < value.length - 1;
    if (!isInside || value.charCodeAt(index - 1) <= SPACE || value.charCodeAt(index + 1) <= SPACE) return false;
  }
  return true;
}

/** A quick test that nearly every segment passes: `x12Text` would change none of its values. */
export function isPlainSegment(segment: readonly (string | undefined)[]): boolean {
  for (const value of segment) if (value === undefined || !isPlainValue(value)) return false;
  return true;
}

export const isPlainLoop = (loop: Loop): boolean =>
  loop.segments.every(isPlainSegment) && loop.loops.every(isPlainLoop);
