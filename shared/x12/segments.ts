import { interned } from '../values/remembered.ts';
import { CodeWindow } from './code-window.ts';
import { asBytes, asText, decode } from './decode.ts';
import { usualDelimiters, type Delimiters } from './envelope.ts';
import { findHeader, HEADER_ROOM, isaAt, type Header } from './header.ts';
import { limits } from './limits.ts';
import { guessedEnd, statedEnd } from './payload.ts';
import { COMPONENT, REPEAT, type Segment } from './tree.ts';

/** Why the reading ended. `mid-segment`: the last segment had no terminator. */
export type Ending = 'end' | 'mid-segment' | 'mid-header' | 'segment-too-long';

const PLAIN = 0;
const SEPARATOR = 1;
const TERMINATOR = 2;
const UNUSUAL = 3;
const SPACE = 0x20;
const BYTE_ORDER_MARK = 0xfeff;
const LETTER_B = 0x42;
const LETTER_I = 0x49;

const isTypable = (delimiter: string) => delimiter >= ' ' && delimiter <= '~';

const escaped = (delimiter: string) => `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** By their characters as the digits of a number; those from `0` to `Z` count from 1. */
const RADIX = 44;
const shortTexts = new Array<string | undefined>(RADIX ** 3);

/** Ids and codes get one string each, since they are compared and looked up far more often than they are read. */
function pieceOf(text: string, { codes, start }: CodeWindow, from: number, to: number): string {
  if (to - from > 3) return text.slice(start + from, start + to);
  let key = 0;
  for (let index = from; index < to; index++) {
    const code = codes[index] ?? 0;
    if (code < 0x30 || code > 0x5a) return text.slice(start + from, start + to);
    key = key * RADIX + code - 0x2f;
  }
  return (shortTexts[key] ??= interned(text.slice(start + from, start + to)));
}

/** Text to segments. Components and repeats stay as written, because only a guide tells them from punctuation. */
export class SegmentReader {
  /** The component and repetition separators that may still stand in an element; empty when there is none. */
  separators = { component: '', repetition: '' };
  ending: Ending | undefined;
  /** The ordinal of the last segment read. */
  position: number;
  /** Called for text after an IEA that looks like segments but lies in no envelope. */
  onSkippedSegments: (() => void) | undefined;

  readonly #passed: number;
  readonly #pieces: Generator<string, void>;
  readonly #kinds = new Uint8Array(0x10000);
  /** Where the elements of the segment at hand end, so that its array is made once, at its size. */
  readonly #ends = new Int32Array(limits.segmentLength + 2);
  readonly #window = new CodeWindow();
  #delimiters: Delimiters = usualDelimiters;
  #text = '';
  #at = 0;
  #isDrained = false;
  #isBetweenInterchanges = true;

  /** `passed` counts the segments of an archive's earlier files. */
  constructor(chunks: Iterable<Uint8Array>, passed = 0) {
    this.position = this.#passed = passed;
    this.#pieces = decode(chunks);
  }

  get delimiters(): Delimiters {
    return this.#delimiters;
  }

  get hasBegun(): boolean {
    return this.position > this.#passed;
  }

  next(): Segment | undefined {
    if (this.ending) return undefined;
    const segment = this.#read();
    if (!segment) return undefined;
    segment.position = ++this.position;
    if (segment[0] === 'IEA') this.#isBetweenInterchanges = true;
    return segment;
  }

  /** A pattern for `pass`: a whole segment, under the present delimiters, whose id is plainly none of these. */
  segmentOtherThan(ids: string[]): RegExp {
    const { element, segment } = this.#delimiters;
    const [separator, terminator] = [escaped(element), segment === '\n' ? '\\r\\n' : escaped(segment)];
    const others = `(?!(?:${[...ids, 'ISA', 'IEA', 'BIN', 'BDS'].join('|')})${separator})`;
    const elements = `${separator}[^${terminator}]{0,${limits.segmentLength - 4}}`;
    return new RegExp(`[\\0- ]*${others}[A-Z][A-Z\\d]{1,2}${elements}[${terminator}]`, 'y');
  }

  /** Passes the next segments that fit the pattern, without splitting them, and says how many they were. */
  pass(pattern: RegExp): number {
    let count = 0;
    for (pattern.lastIndex = this.#at; pattern.test(this.#text); count++) this.#at = pattern.lastIndex;
    this.position += count;
    return count;
  }

  /** Lets go of the source, which may be an open file. */
  close(): void {
    this.#pieces.return();
  }

  #read(): Segment | undefined {
    if (this.#isBetweenInterchanges) {
      const header = this.#seekHeader();
      if (!header) return undefined;
      this.#adopt(header);
      if (header.isa) return header.isa.segment.map(asText);
    }
    const first = this.#skipBlanks();
    if (first === undefined) {
      this.ending = 'end';
      return undefined;
    }
    if (first === LETTER_I) return this.#readInterchangeSegment() ?? this.#readElements();
    return (first === LETTER_B ? this.#readBinary() : undefined) ?? this.#readElements();
  }

  /** Makes `length` characters available from the reading point, or as many as are left. */
  #fill(length: number) {
    let available = this.#text.length - this.#at;
    if (available >= length || this.#isDrained) return;
    const parts = [this.#text.slice(this.#at)];
    while (available < length && !this.#isDrained) {
      const { value } = this.#pieces.next();
      if (value === undefined) this.#isDrained = true;
      else available += value.length;
      parts.push(value ?? '');
    }
    this.#text = parts.join('');
    this.#at = this.#window.end = 0;
  }

  #seekHeader(): Header | undefined {
    const { element, segment } = this.#delimiters;
    const span = limits.segmentLength;
    for (let skipped = 0; this.hasBegun || skipped < limits.preambleLength;) {
      this.#fill(span);
      const text = this.#text.slice(this.#at, this.#at + span);
      const isLast = text.length < span;
      const found = findHeader(text);
      const step = isLast ? text.length : span - HEADER_ROOM;
      const header = found && found.start < step ? found : undefined;
      const passed = text.slice(0, header?.start ?? step);
      if (!header && isLast && /(^|[^A-Za-z])ISA[^\w\s,]0\d[^]{0,110}$/.test(passed)) {
        this.ending = 'mid-header';
        return undefined;
      }
      if (this.hasBegun && passed.includes(element) && passed.lastIndexOf(segment) > passed.indexOf(element)) {
        this.onSkippedSegments?.();
      }
      if (header) return header;
      if (isLast) break;
      this.#at += step;
      skipped += step;
    }
    this.ending = 'end';
    return undefined;
  }

  /** The header's offsets count from the reading point. */
  #adopt({ start, delimiters, isa }: Header) {
    const { element, component, repetition, segment } = delimiters;
    this.#at += isa?.end ?? start;
    this.#isBetweenInterchanges = false;
    this.#delimiters = delimiters;
    this.separators = {
      component: isTypable(component) ? component : '',
      repetition: isTypable(repetition) ? repetition : '',
    };
    const kinds = this.#kinds.fill(UNUSUAL).fill(PLAIN, SPACE, 0x7f);
    kinds[element.charCodeAt(0)] = SEPARATOR;
    for (const terminator of segment === '\n' ? '\r\n' : segment) kinds[terminator.charCodeAt(0)] = TERMINATOR;
  }

  /** Passes indentation, line breaks, padding and empty segments, and gives the code of the character after them. */
  #skipBlanks(): number | undefined {
    for (; ; this.#at++) {
      if (this.#text.length - this.#at <= limits.segmentLength) this.#fill(limits.segmentLength + 1);
      if (this.#at >= this.#text.length) return undefined;
      const code = this.#text.charCodeAt(this.#at);
      if (code > SPACE && code !== BYTE_ORDER_MARK && this.#kinds[code] !== TERMINATOR) return code;
    }
  }

  /** An ISA sets new delimiters wherever it stands, and an IEA may have padding in place of its terminator. */
  #readInterchangeSegment(): Segment | undefined {
    const text = this.#text.slice(this.#at, this.#at + HEADER_ROOM);
    const header = isaAt(text, 0);
    if (header) this.#adopt(header);
    if (header?.isa) return header.isa.segment.map(asText);
    const [iea] = /^IEA(\W)\d+\1\d{9}(?![!-~])/.exec(text) ?? [];
    this.#at += iea?.length ?? 0;
    return iea?.split(iea.charAt(3));
  }

  /** A payload is read by its stated length, one character a byte. */
  #readBinary(): Segment | undefined {
    const start = this.#text.slice(this.#at, this.#at + 32);
    const [head, stated] = /^(?:BIN|BDS\W\w{3})\W(\d{1,15})\W/.exec(start) ?? [];
    const length = Number(stated);
    if (head === undefined || length > limits.payloadLength) return undefined;
    const leading = head.split(this.#delimiters.element).slice(0, -1);
    this.#fill(head.length + length + HEADER_ROOM);
    const text = this.#text;
    const from = this.#at + head.length;
    const end = statedEnd(text, from, length);
    if (this.#kinds[text.charCodeAt(end)] !== TERMINATOR) return this.#readUnmeasured(leading, head.length);
    this.#at = end + 1;
    return [...leading, asBytes(text.slice(from, end))];
  }

  /** A payload that belies its length. Hard wraps may be the reason, so they are undone. */
  #readUnmeasured(leading: string[], headLength: number): Segment | undefined {
    for (let span = limits.segmentLength; span <= 2 * limits.payloadLength; span *= 2) {
      this.#fill(span);
      const text = this.#text.slice(this.#at, this.#at + span);
      const end = guessedEnd(text, headLength, this.#delimiters);
      if (end !== undefined) {
        this.#at += end + 1;
        return [...leading, asBytes(text.slice(headLength, end).replace(/[\r\n]/g, ''))];
      }
      if (text.length < span) break;
    }
    return undefined;
  }

  #readElements(): Segment | undefined {
    const text = this.#text;
    const window = this.#window;
    const kinds = this.#kinds;
    const ends = this.#ends;
    const limit = Math.min(text.length, this.#at + limits.segmentLength + 1);
    if (limit > window.end) window.moveTo(text, this.#at);
    const { codes, start } = window;
    const first = this.#at - start;
    const stop = limit - start;
    let count = 0;
    let isUnusual = false;
    let index = first;
    for (; index < stop; index++) {
      const kind = kinds[codes[index] ?? 0];
      if (kind === PLAIN) continue;
      if (kind === SEPARATOR) ends[count++] = index;
      else if (kind === TERMINATOR) break;
      else isUnusual = true;
    }
    if (index === stop) {
      this.ending = index - first > limits.segmentLength ? 'segment-too-long' : 'mid-segment';
      if (this.ending === 'segment-too-long') return undefined;
    }
    ends[count++] = index;
    const segment: Segment = new Array<string>(count);
    for (let element = 0, from = first; element < count; element++) {
      const to = ends[element] ?? from;
      segment[element] = to === from ? '' : pieceOf(text, window, from, to);
      from = to + 1;
    }
    this.#at = start + index + 1;
    return isUnusual ? segment.map((value) => this.#cleaned(value)) : segment;
  }

  /** Undoes hard wraps. A separator that nobody could type is never punctuation, so it needs no guide. */
  #cleaned(value: string): string {
    const { component, repetition } = this.#delimiters;
    const replaced = value.replace(/[^ -~]/g, (character) => {
      if (character === component) return COMPONENT;
      if (character === repetition) return REPEAT;
      if (character === COMPONENT || character === REPEAT) return ' ';
      return '\r\n\0\x1a'.includes(character) ? '' : character;
    });
    return asText(replaced);
  }
}
