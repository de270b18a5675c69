import { remembered } from '../values/remembered.ts';
import type { Delimiters } from './envelope.ts';
import { x12Text } from './text.ts';
import { COMPONENT, REPEAT, type Segment } from './tree.ts';

function joined(parts: string[], delimiter: string): string {
  while (parts.at(-1) === '') parts.pop();
  return parts.join(delimiter);
}

function elementText(value: string, delimiters: Delimiters): string {
  if (value.includes(REPEAT)) {
    const repeats = value.split(REPEAT).map((repeat) => elementText(repeat, delimiters));
    return repeats.filter(Boolean).join(delimiters.repetition);
  }
  if (!value.includes(COMPONENT)) return x12Text(value, delimiters);
  const components = value.split(COMPONENT).map((component) => x12Text(component, delimiters));
  return joined(components, delimiters.component);
}

/** A payload has one character for each byte, as the reader gives it. Its length is counted, never taken on trust. */
function binaryText([, , payload = '']: Segment, { element }: Delimiters): string {
  if (/[^\0-\xff]/.test(payload)) throw new Error('A BIN payload must hold one character for each byte.');
  return ['BIN', payload.length, payload].join(element);
}

/** Makes a function that gives a segment as a file with these delimiters carries it, without its terminator. */
export function segmentWriter(delimiters: Delimiters): (segment: Segment) => string {
  const textOf = remembered((value) => elementText(value, delimiters));
  return (segment) => {
    if (segment[0] === 'BIN') return binaryText(segment, delimiters);
    const parts = [];
    for (const value of segment) parts.push(value ? textOf(value) : '');
    return joined(parts, delimiters.element);
  };
}
