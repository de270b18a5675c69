const [encoder, decoder] = [new TextEncoder(), new TextDecoder('utf-8', { ignoreBOM: true })];

const ASCII = 0x80;

/** For each ASCII code, the ASCII code to put for it, or 0 to refuse it. */
export const codeTable = (putFor: (character: string) => string | false): Uint8Array =>
  Uint8Array.from({ length: ASCII }, (_, code) => {
    const put = (putFor(String.fromCharCode(code)) || '\0').charCodeAt(0);
    return put < ASCII ? put : 0;
  });

const asItIs = codeTable((character) => character);

/** Builds a text of many short pieces, sooner than joining them and with nothing to collect. */
export class TextBuffer {
  #bytes = new Uint8Array(1024);
  /** In bytes. Setting it to an earlier value takes back what was put since. */
  length = 0;

  #makeRoom(more: number): void {
    if (this.length + more <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }

  /** Puts all of the text, or none if the table refuses any of it. */
  putThrough(table: Uint8Array, text: string): boolean {
    this.#makeRoom(text.length);
    const [bytes, start] = [this.#bytes, this.length];
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const put = code < ASCII ? (table[code] ?? 0) : 0;
      if (put === 0) return false;
      bytes[start + index] = put;
    }
    this.length = start + text.length;
    return true;
  }

  put(text: string): void {
    if (this.putThrough(asItIs, text)) return;
    this.#makeRoom(3 * text.length);
    this.length += encoder.encodeInto(text, this.#bytes.subarray(this.length)).written;
  }

  /** Empties the buffer. */
  take(): string {
    const text = decoder.decode(this.#bytes.subarray(0, this.length));
    this.length = 0;
    return text;
  }
}
