import { codeTable, type TextBuffer } from '../values/text-buffer.ts';
import type { Delimiters } from './envelope.ts';
import { x12Text } from './text.ts';
import { COMPONENT, REPEAT, type Segment } from './tree.ts';

function elementText(value: string, delimiters: Delimiters): string {
  if (value.includes(REPEAT)) {
    const repeats = value.split(REPEAT).map((repeat) => elementText(repeat, delimiters));
    return repeats.filter(Boolean).join(delimiters.repetition);
  }
  if (!value.includes(COMPONENT)) return x12Text(value, delimiters);
  const components = value.split(COMPONENT).map((component) => x12Text(component, delimiters));
  while (components.at(-1) === '') components.pop();
  return components.join(delimiters.component);
}

/** A payload has one character for each byte, as the reader gives it. Its length is counted, never taken on trust. */
function binaryText([, , payload = '']: Segment, { element }: Delimiters): string {
  if (/[^\0-\xff]/.test(payload)) throw new Error('A BIN payload must hold one character for each byte.');
  return ['BIN', payload.length, payload].join(element);
}

const SPACE = 0x20;

/** Puts a value as `elementText` gives it. Nearly all need no change, or only their components' separator. */
function elementWriter(buffer: TextBuffer, delimiters: Delimiters): (value: string) => void {
  const marks = [delimiters.element, delimiters.component, delimiters.repetition, delimiters.segment];
  const isText = (character: string) => character >= ' ' && character <= '~' && !marks.includes(character);
  const ofText = codeTable((character) => isText(character) && character);
  const ofComposite = codeTable((character) =>
    character === COMPONENT ? delimiters.component : character !== ' ' && isText(character) && character,
  );
  return (value) => {
    const endsInText = value.charCodeAt(0) !== SPACE && value.charCodeAt(value.length - 1) > SPACE;
    if (endsInText && (buffer.putThrough(ofText, value) || buffer.putThrough(ofComposite, value))) return;
    buffer.put(elementText(value, delimiters));
  };
}

/** Makes a function that puts a segment as a file with these delimiters carries it, without its terminator. */
export function segmentWriter(buffer: TextBuffer, delimiters: Delimiters): (segment: Segment) => void {
  const putElement = elementWriter(buffer, delimiters);
  function putElements(segment: Segment): void {
    let end = buffer.length;
    for (let index = 0; index < segment.length; index++) {
      if (index > 0) buffer.put(delimiters.element);
      const [start, value] = [buffer.length, segment[index]];
      if (value) putElement(value);
      if (buffer.length > start) end = buffer.length;
    }
    // Empty elements at the end are left out.
    buffer.length = end;
  }
  return (segment) => (segment[0] === 'BIN' ? buffer.put(binaryText(segment, delimiters)) : putElements(segment));
}
