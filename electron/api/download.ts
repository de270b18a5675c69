import type { Context } from 'hono';

/** Answers with a file to save. The name may be a partner's, so it travels only percent-encoded. */
export function download(context: Context, name: string, content: string | Uint8Array<ArrayBuffer> | ReadableStream) {
  const encoded = encodeURIComponent(name.toWellFormed()).replace(/['()*]/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
  return context.body(content, 200, {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': `attachment; filename*=UTF-8''${encoded}`,
  });
}

/** Reads a chunk only when the client is ready for it. */
export function streamOf(chunks: Iterable<Uint8Array>): ReadableStream<Uint8Array> {
  const rest = chunks[Symbol.iterator]();
  return new ReadableStream({
    pull(controller) {
      const next = rest.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
}
