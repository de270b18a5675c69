import { interned, remembered } from '../../shared/values/remembered.ts';
import { codeTable, TextBuffer } from '../../shared/values/text-buffer.ts';
import { type Loop, loopOf, REPEAT, type Segment } from '../../shared/x12/tree.ts';

/**
 * A tree in a column, at half the size of JSON. The first line is JSON of what the root has beside a loop's parts. Then
 * `(id` opens a loop, `)` closes it, and any other line is a segment: its values between tabs or, if that could be
 * misread, JSON.
 */
export type Packed<Tree extends Loop> = string & { readonly unpacksTo?: Tree };

const plain = codeTable((character) => character >= REPEAT && character <= '~' && character);

const buffer = new TextBuffer();

function putIfPlain(segment: Segment): boolean {
  const initial = segment[0]?.[0] ?? '';
  if (initial < 'A' || initial > 'Z') return false;
  for (let index = 0; index < segment.length; index++) {
    buffer.put(index === 0 ? '\n' : '\t');
    if (!buffer.putThrough(plain, segment[index] ?? '')) return false;
  }
  return true;
}

function putLoop({ id, segments, loops }: Loop): void {
  buffer.put('\n(');
  buffer.put(id);
  for (const segment of segments) {
    const start = buffer.length;
    if (putIfPlain(segment)) continue;
    buffer.length = start;
    buffer.put(`\n${JSON.stringify(segment)}`);
  }
  for (const loop of loops) putLoop(loop);
  buffer.put('\n)');
}

export function packed<Tree extends Loop>(tree: Tree): Packed<Tree> {
  const { id, segments, loops, ...marks } = tree;
  buffer.length = 0;
  buffer.put(JSON.stringify(marks));
  putLoop(tree);
  return buffer.take();
}

/** What the root has beside a loop's parts, without unpacking the rest. */
export const rootMarksOf = <Tree extends Loop>(text: Packed<Tree>) =>
  JSON.parse(text.slice(0, text.indexOf('\n'))) as Omit<Tree, keyof Loop>;

const idOf = remembered(interned);

const [TAB, NEWLINE] = [0x09, 0x0a];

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
