import type { Profile } from '../../../shared/partners/profile.ts';
import type { NamedBytes } from '../../channels/channel.ts';
import { digestOf } from '../digest.ts';
import { now, type Workspace } from '../workspace.ts';
import { type Direction, endAttempt, type Ending } from './attempts.ts';

const progressMilliseconds = 500;
const longestStep = 1000;

/** Writes the history of one connection: its attempts, their steps, and how far the present file has got. */
export class Journal {
  readonly #workspace: Workspace;
  readonly #connection: number;
  #unsaved: { attempt: number | undefined; at: string; text: string }[] = [];
  #attempt: number | undefined;
  #moving: { name: string; size: number | undefined; batch: number | undefined } | undefined;
  #toldAt = 0;

  constructor(workspace: Workspace, { id, channel, mode }: Profile, direction: Direction) {
    this.#workspace = workspace;
    this.#connection = workspace.store.insert('connections', {
      partner_id: id,
      direction,
      channel: channel.type,
      mode,
    });
  }

  /** Waiting here for another process's write could run a transfer past its deadline, so steps may be saved later. */
  readonly log = (step: string): void => {
    const text = step.replace(/\p{Cc}+/gu, ' ').slice(0, longestStep);
    this.#unsaved.push({ attempt: this.#attempt, at: now(), text });
    this.#workspace.store.unlessBusy(() => this.save());
  };

  readonly progress = (bytes: number): void => {
    const { name, size, batch } = this.#moving ?? {};
    if (!size || performance.now() - this.#toldAt < progressMilliseconds) return;
    this.#toldAt = performance.now();
    const { store } = this.#workspace;
    const percent = Math.min(100, Math.floor((100 * bytes) / size));
    // A file that is cut off may or may not have arrived, so a cancel waits for its end.
    this.#workspace.progress(`${batch ? `Sending ${name}` : 'Collecting a file'}: ${percent}%`, { mustGoOn: true });
    if (batch) store.unlessBusy(() => store.update('transfers', batch, { percent }));
  };

  readonly expect = (reference: string): void => {
    if (this.#attempt) this.#workspace.store.update('attempts', this.#attempt, { reference });
  };

  save(): void {
    const { store } = this.#workspace;
    if (this.#unsaved.length === 0) return;
    store.transaction(() => {
      for (const step of this.#unsaved) store.insert('steps', { connection: this.#connection, ...step });
    });
    this.#unsaved = [];
  }

  /** From here to `end`, progress is this file’s. */
  watch(name: string, size: number | undefined, batch?: number): void {
    this.#moving = { name, size, batch };
  }

  /** Adds an attempt to the history. With `bytes`, which are those on the wire, it has a size and a checksum. */
  begin({ name, bytes, batch, at = now() }: Partial<NamedBytes> & { batch?: number; at?: string }): number {
    const content = { size: bytes?.length, sha256: bytes && digestOf(bytes) };
    const row = { connection: this.#connection, batch, name, started_at: at, ...content };
    return (this.#attempt = this.#workspace.store.insert('attempts', row));
  }

  /** A receipt can overtake the upload that it answers, and then its ending stands. */
  end(ending: Ending): void {
    this.save();
    const open = this.#workspace.store.number('SELECT id FROM attempts WHERE id = ? AND code IS NULL', this.#attempt);
    if (open) endAttempt(this.#workspace, open, ending);
    this.#attempt = this.#moving = undefined;
  }

  /** An attempt that is already over. */
  note(about: Parameters<Journal['begin']>[0], ending: Ending): void {
    this.#workspace.store.transaction(() => {
      this.begin(about);
      this.end(ending);
    });
  }
}
