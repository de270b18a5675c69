import { interned, remembered } from '../../shared/values/remembered.ts';
import { type Loop, loopOf, type Segment } from '../../shared/x12/tree.ts';

/**
 * A tree in a column, at half the size of JSON. The first line is JSON of what the root has beside a loop's parts. Then
 * `(id` opens a loop, `)` closes it, and any other line is a segment: its values between tabs or, if that could be
 * misread, JSON.
 */
export type Packed<Tree extends Loop> = string & { readonly unpacksTo?: Tree };

const [TAB, NEWLINE, FIRST_MARK, LAST_PLAIN] = [0x09, 0x0a, 0x1e, 0x7e];

/** Copying characters here takes half the time of joining texts. It grows to fit the largest tree. */
let bytes = Buffer.allocUnsafe(2 ** 14);

function makeRoom(end: number): void {
  if (end > bytes.length) bytes = Buffer.concat([bytes], 2 * end);
}

/** Each gives the end of what it has put. */
function putLine(text: string, start: number): number {
  makeRoom(start + 1 + 3 * text.length);
  bytes[start] = NEWLINE;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > LAST_PLAIN) return start + 1 + bytes.write(text, start + 1);
    bytes[start + 1 + index] = code;
  }
  return start + 1 + text.length;
}

function putSegment(segment: Segment, start: number): number {
  const initial = segment[0]?.[0] ?? '';
  if (initial < 'A' || initial > 'Z') return putLine(JSON.stringify(segment), start);
  let end = start;
  for (const value of segment) {
    makeRoom(end + 1 + value.length);
    bytes[end++] = TAB;
    for (let index = 0; index < value.length; index++) {
      const code = value.charCodeAt(index);
      if (code < FIRST_MARK || code > LAST_PLAIN) return putLine(JSON.stringify(segment), start);
      bytes[end++] = code;
    }
  }
  bytes[start] = NEWLINE;
  return end;
}

function putLoop({ id, segments, loops }: Loop, start: number): number {
  let end = putLine(`(${id}`, start);
  for (const segment of segments) end = putSegment(segment, end);
  for (const loop of loops) end = putLoop(loop, end);
  return putLine(')', end);
}

export function packed<Tree extends Loop>(tree: Tree): Packed<Tree> {
  const { id, segments, loops, ...marks } = tree;
  const end = putLoop(tree, putLine(JSON.stringify(marks), 0));
  return bytes.toString('utf8', 1, end);
}

/** What the root has beside a loop's parts, without unpacking the rest. */
export const rootMarksOf = <Tree extends Loop>(text: Packed<Tree>) =>
  JSON.parse(text.slice(0, text.indexOf('\n'))) as Omit<Tree, keyof Loop>;

const idOf = remembered(interned);

export function unpacked<Tree extends Loop>(text: Packed<Tree>): Tree {
  const outside = loopOf('', []);
  const around: Loop[] = [];
  let open = outside;
  for (let start = text.indexOf('\n') + 1, end; start < text.length; start = end + 1) {
    const kind = text[start];
    if (kind === ')') {
      open = around.pop() ?? outside;
      end = start + 1;
    } else if (kind === '(' || kind === '[') {
      end = text.indexOf('\n', start);
      if (kind === '[') open.segments.push(JSON.parse(text.slice(start, end)) as Segment);
      else {
        around.push(open);
        open.loops.push((open = loopOf(idOf(text.slice(start + 1, end)), [])));
      }
    } else {
      // Twice as fast as `split` on such short texts.
      const segment: Segment = [];
      for (end = start; ; end++) {
        const code = text.charCodeAt(end);
        if (code > NEWLINE) continue;
        const value = text.slice(start, end);
        segment.push(segment.length === 0 ? idOf(value) : value);
        if (code !== TAB) break;
        start = end + 1;
      }
      open.segments.push(segment);
    }
  }
  return Object.assign(outside.loops[0] ?? outside, rootMarksOf(text)) as Tree;
}
