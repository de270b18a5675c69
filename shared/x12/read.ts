import type { Transaction, X12File } from './file.ts';
import { FindingList } from './findings.ts';
import { type Chunks, startOf } from './input/chunks.ts';
import { openInput, type Part } from './input/open.ts';
import {
  readInterchanges,
  readInSteps,
  type InterchangeListener,
  type Separators,
  type SetHeader,
  type SetReader,
} from './interchanges.ts';
import { LoopReader } from './loops.ts';
import { SegmentReader } from './segments.ts';
import { loopOf } from './tree.ts';
import { validateX12 } from './validate.ts';

const passOver: SetReader = { only: [], add: () => undefined, end: () => undefined };

/** A file without the contents of its sets. The findings are those of syntax and envelopes. */
export type X12Outline = Omit<X12File, 'transactions'> & { headers: SetHeader[]; claimCount: number };

export function outlineX12(chunks: Chunks): X12Outline {
  const headers: SetHeader[] = [];
  const interchangeAcknowledgments: X12File['interchangeAcknowledgments'] = [];
  const findings = new FindingList();
  let claimCount = 0;
  const only = ['CLM', 'CLP'];
  const counter: SetReader = { ...passOver, only, add: ([id = '']) => (claimCount += Number(only.includes(id))) };
  const listener: InterchangeListener = {
    openSet(header) {
      headers.push(header);
      return counter;
    },
    envelopeSegment(segment, isa) {
      if (segment[0] === 'TA1') interchangeAcknowledgments.push({ isa, ta1: segment });
    },
  };
  const condition = readInterchanges(chunks, listener, findings);
  return { condition, headers, claimCount, interchangeAcknowledgments, findings: findings.all() };
}

/** What the readers of a file's sets give, soon after they give it. A set that gets no reader is passed over. */
export function* streamX12<Item>(
  chunks: Chunks,
  readerFor: (header: SetHeader, separators: Separators, give: (item: Item) => void) => SetReader | undefined,
): Generator<Item> {
  const given: Item[] = [];
  const openSet = (header: SetHeader, separators: Separators) =>
    readerFor(header, separators, (item) => given.push(item)) ?? passOver;
  const reading = readInSteps(chunks, { openSet }, new FindingList());
  while (!reading.next().done) yield* given.splice(0);
  yield* given;
}

/** The wanted sets of a file as trees, whatever is wrong with them, one at a time. */
export const transactionsIn = (chunks: Chunks, isWanted: (header: SetHeader) => boolean = () => true) =>
  streamX12<Transaction>(chunks, (header, separators, give) => {
    if (!isWanted(header)) return undefined;
    const loops = header.guide && new LoopReader(header.guide, separators, {}, { keepsClaims: true });
    const body = loops?.body ?? loopOf('body', []);
    return {
      add(segment) {
        if (loops) loops.add(segment);
        else body.segments.push(segment);
      },
      end(se) {
        loops?.end(se);
        give({ ...header, se, body });
      },
    };
  });

/** A whole file as trees, for one that is small. Without `validate`, the findings are those of its outline. */
export function readX12(bytes: Uint8Array, options: { validate?: boolean } = {}): X12File {
  const { headers, claimCount, findings, ...outline } = outlineX12([bytes]);
  const transactions = [...transactionsIn([bytes])];
  return { ...outline, transactions, findings: options.validate ? validateX12([bytes]) : findings };
}

/**
 * True also for a file that is cut off or damaged, as long as it begins as X12 does, and for an archive that must be
 * refused, since reading it tells why.
 */
export function looksLikeX12(file: Chunks): boolean {
  const { parts, refusal } = openInput(file);
  const beginsAsX12 = ({ chunks }: Part) => {
    const source = new SegmentReader(chunks);
    return source.next() !== undefined || source.ending === 'mid-header';
  };
  return (refusal !== undefined && startOf(file, 1).length > 0) || parts.some(beginsAsX12);
}
