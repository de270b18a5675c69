/** A file's bytes, a piece at a time. A source may use one buffer for every chunk. */
export type Chunks = Iterable<Uint8Array>;

export const chunksOf = (bytes: Uint8Array | Chunks): Chunks => (ArrayBuffer.isView(bytes) ? [bytes] : bytes);

export function joined(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1 && chunks[0]) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** The first `length` bytes, or all that there are. No more is read than that takes. */
export function startOf(chunks: Chunks, length: number): Uint8Array {
  const held: Uint8Array[] = [];
  let missing = length;
  for (const chunk of chunks) {
    held.push(new Uint8Array(chunk.subarray(0, missing)));
    if ((missing -= chunk.length) <= 0) break;
  }
  return joined(held);
}

/** At least `length` of a source's first bytes, if it has so many, and all of its chunks once more. */
export function peek(chunks: Chunks, length: number): { start: Uint8Array; all: Chunks } {
  const rest = chunks[Symbol.iterator]();
  let start: Uint8Array = new Uint8Array();
  while (start.length < length) {
    const next = rest.next();
    if (next.done) break;
    const isEnough = start.length === 0 && next.value.length >= length;
    start = isEnough ? next.value : joined([start, next.value]);
  }
  function* all() {
    try {
      yield start;
      yield* { [Symbol.iterator]: () => rest };
    } finally {
      rest.return?.();
    }
  }
  return { start, all: all() };
}

/** Blocks of one size, however the bytes arrived. Each overwrites the last, and the final one is shorter, or empty. */
export function* blocksOf(chunks: Chunks, size: number): Generator<Uint8Array> {
  const block = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length;) {
      const piece = chunk.subarray(offset, offset + size - filled);
      block.set(piece, filled);
      offset += piece.length;
      filled = (filled + piece.length) % size;
      if (filled === 0) yield block;
    }
  }
  yield block.subarray(0, filled);
}
