import type { Guide } from '../guides/guide.ts';
import { x12Day } from '../values/dates.ts';
import { TextBuffer } from '../values/text-buffer.ts';
import type { Envelope } from './envelope.ts';
import { segmentWriter } from './segment-text.ts';
import { x12Text } from './text.ts';
import type { Loop, Segment } from './tree.ts';
import { endingOf, SetWriter, type Span } from './write-set.ts';

export interface WrittenInterchange {
  /** ASCII, but for a BIN's payload. Each character is one byte, so its bytes are `Buffer.from(text, 'latin1')`. */
  text: string;
  sets: { control: string; spans: Map<Loop, Span> }[];
}

const interchangeControlOf = (envelope: Envelope) => String(envelope.interchangeControl).padStart(9, '0');

function isaText(envelope: Envelope): string {
  const { sender, receiver, login, stamp, delimiters } = envelope;
  const padded = (text: string, width: number) => x12Text(text, delimiters).padEnd(width);
  return [
    ...[
      'ISA',
      login ? '03' : '00',
      padded(login?.id ?? '', 10),
      login ? '01' : '00',
      padded(login?.password ?? '', 10),
    ],
    ...[sender, receiver].flatMap((party) => [padded(party.qualifier, 2), padded(party.id, 15)]),
    ...[x12Day(stamp.day).slice(2), stamp.time, delimiters.repetition, '00501', interchangeControlOf(envelope)],
    ...[envelope.asksForReceipt ? '1' : '0', envelope.mode === 'production' ? 'P' : 'T', delimiters.component],
  ].join(delimiters.element);
}

/** One interchange holding one group of these sets. */
export function enveloped(envelope: Envelope, guide: Guide, sets: string[]): string {
  const { sender, receiver, stamp } = envelope;
  const [groupControl, buffer] = [String(envelope.groupControl), new TextBuffer()];
  const put = segmentWriter(buffer, envelope.delimiters);
  function textOf(segment: Segment): string {
    put(segment);
    return buffer.take();
  }
  const gs = [
    ...['GS', guide.functionalId, sender.applicationId, receiver.applicationId],
    ...[x12Day(stamp.day), stamp.time, groupControl, 'X', guide.versions[0]],
  ];
  const ge = ['GE', String(sets.length), groupControl];
  const iea = ['IEA', '1', interchangeControlOf(envelope)];
  return [isaText(envelope), textOf(gs), ...sets, textOf(ge), textOf(iea), ''].join(endingOf(envelope));
}

/** An interchange with a set for each body. */
export function writeInterchange(envelope: Envelope, guide: Guide, bodies: Loop[]): WrittenInterchange {
  const writer = new SetWriter(guide, envelope);
  const sets = bodies.map((body) => {
    const set = { control: writer.begin(), spans: new Map<Loop, Span>() };
    writer.add(body, 0, set.spans);
    writer.end();
    return set;
  });
  return { text: enveloped(envelope, guide, writer.texts), sets };
}
