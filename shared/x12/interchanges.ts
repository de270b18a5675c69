import type { Guide } from '../guides/guide.ts';
import { findGuide, guides } from '../guides/index.ts';
import type { Message } from '../messages/catalogue.ts';
import { x12Messages } from '../messages/x12.ts';
import type { Delimiters } from './envelope.ts';
import type { Transaction, X12File } from './file.ts';
import { placeOf, shown, type FindingList } from './findings.ts';
import { openInput } from './input/open.ts';
import { limits } from './limits.ts';
import { SegmentReader } from './segments.ts';
import { valueOf, type Segment } from './tree.ts';

export type SetHeader = Omit<Transaction, 'se' | 'body'>;
export type Separators = SegmentReader['separators'];

export interface SetReader {
  /** The ids that matter to it, if few do. Most other segments are then counted without being split or added. */
  only?: readonly string[];
  add(segment: Segment): void;
  /** Without an SE when the set was cut off. */
  end(se: Segment | undefined): void;
}

export interface InterchangeListener {
  openSet(header: SetHeader, separators: Separators, delimiters: Delimiters): SetReader;
  /** Sees every segment as it was written, even an unfinished last one. False ends the reading before it. */
  admits?(segment: Segment, delimiters: Delimiters): boolean;
  /** Each ISA, GS, ST, SE, GE, IEA and TA1. */
  envelopeSegment?(segment: Segment, isa: Segment | undefined): void;
}

const envelopeKinds = {
  interchange: { name: 'interchange', holds: 'groups', controlElement: 13 },
  group: { name: 'group', holds: 'transactions', controlElement: 6 },
  set: { name: 'transaction', holds: 'segments', controlElement: 2 },
};

interface OpenEnvelope {
  kind: (typeof envelopeKinds)['set'];
  header: Segment;
  count: number;
}

const envelopeIds = ['ST', 'SE', 'GS', 'GE', 'ISA', 'IEA', 'TA1'];

/** Spelled out, since it is asked of every segment. */
const isEnvelopeId = (id: string | undefined) =>
  id === 'ST' || id === 'SE' || id === 'GS' || id === 'GE' || id === 'ISA' || id === 'IEA' || id === 'TA1';

/** Control numbers and counts are equal whatever their leading zeros. */
export const byValue = (text: string): string => (text.startsWith('0') ? text.replace(/^0+(?=.)/, '') : text);

const controlOf = ({ header, kind }: OpenEnvelope) => valueOf(header, kind.controlElement);

/** A garbled ST03 yields to GS08. A set that names no version is read by the guide for its type, if there is just one. */
function guideFor(type: string, versions: string[]): Guide | undefined {
  const version = versions.find((id) => /^\d{6}X\d{3}/i.test(id)) ?? versions[0];
  if (version !== undefined) return findGuide(type, version);
  const ofType = guides.filter((guide) => guide.type === type);
  return ofType.length === 1 ? ofType[0] : undefined;
}

const SEGMENTS_IN_STEP = 1000;

class EnvelopeReader {
  isCutOff = false;
  readonly #source: SegmentReader;
  readonly #listener: InterchangeListener;
  readonly #findings: FindingList;
  readonly #entryName: string | undefined;
  #interchange: OpenEnvelope | undefined;
  #group: OpenEnvelope | undefined;
  #set: (OpenEnvelope & { reader: SetReader; unwanted?: RegExp }) | undefined;
  /** What has been said since the last set or header, so that a run of like faults is one finding. */
  #saidOutside = false;
  #saidUnwrapped = false;

  constructor(source: SegmentReader, listener: InterchangeListener, findings: FindingList, entryName?: string) {
    this.#source = source;
    this.#entryName = entryName;
    this.#listener = listener;
    this.#findings = findings;
    source.onSkippedSegments = () => this.#outside(undefined);
  }

  /** Reads a step further. False once the source has ended. */
  read(): boolean {
    const source = this.#source;
    const pause = source.position + SEGMENTS_IN_STEP;
    for (let segment = source.next(); segment; segment = source.next()) {
      if (this.#listener.admits?.(segment, source.delimiters) === false) break;
      if (source.ending === 'mid-segment' && !this.#isWholeTrailer(segment)) break;
      if (isEnvelopeId(segment[0])) this.#envelopeSegment(segment);
      else if (this.#set) {
        this.#set.count++;
        this.#set.reader.add(segment);
      } else this.#outside(segment);
      if (this.#set?.unwanted) this.#set.count += source.pass(this.#set.unwanted);
      if (source.position >= pause) return true;
    }
    if (source.ending === 'segment-too-long') {
      const limit = limits.segmentLength.toLocaleString('en-US');
      this.#cutOff(x12Messages.segmentTooLong({ limit }), source.position + 1);
    }
    if (source.ending === 'mid-header') this.#cutOff(this.#endMissing(envelopeKinds.interchange), source.position + 1);
    this.#abandon(this.#set ?? this.#group ?? this.#interchange);
    return false;
  }

  /** The last terminator is often left off, but any other unfinished segment may have lost part of a value. */
  #isWholeTrailer(segment: Segment): boolean {
    const open = new Map([
      ['SE', this.#set],
      ['GE', this.#group],
      ['IEA', this.#interchange],
    ]).get(segment[0] ?? '');
    return open !== undefined && byValue(valueOf(segment, 2)) === byValue(controlOf(open));
  }

  #envelopeSegment(segment: Segment) {
    const id = segment[0];
    if (id !== 'SE') this.#abandon(this.#set);
    if (id === 'ISA' || id === 'GS' || id === 'IEA') this.#abandon(this.#group);
    if (id === 'ISA') this.#abandon(this.#interchange);
    const isa = this.#interchange?.header;

    if (id === 'ISA') {
      this.#interchange = { kind: envelopeKinds.interchange, header: segment, count: 0 };
      this.#group = undefined;
      this.#saidUnwrapped = false;
    } else if (id === 'GS') {
      if (this.#interchange) this.#interchange.count++;
      else this.#unwrapped(x12Messages.noEnvelope(), segment);
      this.#group = { kind: envelopeKinds.group, header: segment, count: 0 };
    } else if (id === 'ST') this.#openSet(segment);
    else if (id === 'SE') {
      if (this.#set) this.#set.count++;
      this.#set?.reader.end(segment);
      if (this.#set) this.#close(this.#set, segment);
      else this.#outside(segment);
      this.#set = undefined;
    } else if (id === 'GE') {
      this.#close(this.#group, segment);
      this.#group = undefined;
    } else if (id === 'IEA') {
      this.#close(this.#interchange, segment);
      this.#interchange = this.#group = undefined;
    }
    this.#listener.envelopeSegment?.(segment, isa);
  }

  #openSet(st: Segment) {
    const [isa, gs] = [this.#interchange?.header, this.#group?.header];
    if (this.#group) this.#group.count++;
    else this.#unwrapped(isa ? x12Messages.noGroup() : x12Messages.noEnvelope(), st);
    const type = valueOf(st, 1);
    const versions = [valueOf(st, 3), valueOf(gs, 8)].filter(Boolean);
    const [version = ''] = versions;
    const guide = guideFor(type, versions);
    if (!guide) this.#report(x12Messages.noGuide({ kind: shown(`${type} ${version}`.trim()) }), st);
    const header = { type, version, control: valueOf(st, 2), guide, isa, gs, st };
    const reader = this.#listener.openSet(header, this.#source.separators, this.#source.delimiters);
    const unwanted = reader.only && this.#source.segmentOtherThan([...envelopeIds, ...reader.only]);
    this.#set = { kind: envelopeKinds.set, header: st, count: 1, reader, unwanted };
    this.#saidOutside = false;
  }

  #close(open: OpenEnvelope | undefined, trailer: Segment) {
    if (!open) {
      // A header that is known to be missing explains its trailer.
      if (!this.#saidUnwrapped) this.#outside(trailer);
      return;
    }
    const { name, holds } = open.kind;
    const [stated, control] = [valueOf(trailer, 1), valueOf(trailer, 2)];
    const isCountExplained =
      open === this.#interchange ? this.#saidUnwrapped : open === this.#group && this.#saidOutside;
    if (byValue(stated) !== String(open.count) && !isCountExplained) {
      const values = { envelope: name, holds, stated: shown(stated) || 'none', count: open.count };
      this.#report(x12Messages.wrongCount(values), trailer, 1);
    }
    if (byValue(control) !== byValue(controlOf(open))) {
      const values = { envelope: name, opening: shown(controlOf(open)) || 'none', closing: shown(control) || 'none' };
      this.#report(x12Messages.wrongControl(values), trailer, 2);
    }
  }

  #abandon(open: OpenEnvelope | undefined) {
    if (!open) return;
    this.#cutOff(this.#endMissing(open.kind), this.#source.position);
    if (open !== this.#set) return;
    this.#set.reader.end(undefined);
    this.#set = undefined;
  }

  #endMissing({ name }: OpenEnvelope['kind']): Message {
    return x12Messages.cutOff({ envelope: this.#entryName === undefined ? name : `${name} in ${this.#entryName}` });
  }

  #cutOff(message: Message, segment: number) {
    if (!this.isCutOff) this.#findings.addPastLimit(message, { snip: 1, segment });
    this.isCutOff = true;
  }

  #outside(segment: Segment | undefined) {
    const place = segment ? placeOf(segment) : { segment: this.#source.position };
    if (!this.#saidOutside) this.#findings.add(x12Messages.outsideTransaction(), { snip: 1, ...place });
    this.#saidOutside = true;
  }

  #unwrapped(message: Message, segment: Segment) {
    if (!this.#saidUnwrapped) this.#report(message, segment);
    this.#saidUnwrapped = true;
  }

  #report(message: Message, segment: Segment, element?: number) {
    this.#findings.add(message, { snip: 1, ...placeOf(segment, element) });
  }
}

/**
 * Splits a file into its transaction sets, and checks the counts and control numbers of the envelopes around them.
 * It pauses now and then, so that the caller can use up what the listener has gathered.
 */
export function* readInSteps(
  chunks: Iterable<Uint8Array>,
  listener: InterchangeListener,
  findings: FindingList,
): Generator<void, X12File['condition']> {
  const { parts, refusal } = openInput(chunks);
  let [position, isCutOff] = [0, false];
  for (const part of parts) {
    const source = new SegmentReader(part.chunks, position);
    const reader = new EnvelopeReader(source, listener, findings, part.name);
    try {
      while (reader.read()) yield;
    } finally {
      source.close();
    }
    const isOtherFile = !source.hasBegun && !reader.isCutOff;
    if (isOtherFile && part.name !== undefined) findings.add(x12Messages.otherEntry({ name: part.name }), { snip: 1 });
    isCutOff ||= reader.isCutOff;
    position = source.position;
  }
  if (isCutOff) return 'cut-off';
  if (position > 0) return 'whole';
  findings.add(refusal ?? x12Messages.notX12(), { snip: 1 });
  return 'not-x12';
}

/** The same without a pause. */
export function readInterchanges(...request: Parameters<typeof readInSteps>): X12File['condition'] {
  const reading = readInSteps(...request);
  let step = reading.next();
  while (!step.done) step = reading.next();
  return step.value;
}
