import { displayDay } from '../../../../shared/values/dates.ts';
import { decimalAmount } from '../../../../shared/values/money.ts';
import type { Store } from '../../../store/store.ts';
import { type IdPlace, idPlaces, wordPlaces } from '../words.ts';
import { Column } from './column.ts';
import { Lines } from './lines.ts';
import type { PartsMet } from './pattern.ts';
import type { Value } from './values.ts';

/** As in the triggers on `claim_blocks`. */
const claimsInBlock = 1024;

/** The fields that lists narrow or sort by, each with its SQL and the text that a filter sees. */
const fields = {
  status: ['c.status', String],
  type: ['lower(c.type)'],
  partner: ['lower(c.partner_id)', String],
  payerName: ['lower(c.payer_name)', String],
  patient: ['lower(c.patient)', String],
  serviceDate: ['c.service_date', (day) => displayDay(String(day))],
  charged: ['c.charged', (cents) => decimalAmount(Number(cents))],
  paid: ['c.paid'],
  limitOn: ['c.limit_on'],
  followUp: ['c.follow_up'],
  waitingSince: ['c.waiting_since'],
} satisfies Record<string, [sql: string, show?: (value: Value) => string]>;

export type FieldName = keyof typeof fields;

type IdLines = Record<IdPlace, Lines>;

const copied = [
  'c.id',
  ...idPlaces.map((place) => `lower(ifnull(${wordPlaces[place]}, ''))`),
  ...Object.values(fields).map(([sql]) => sql),
];

const blockSql = `SELECT json_array(${copied.map((sql) => `json_group_array(${sql})`).join()}) AS json
  FROM claims c NOT INDEXED WHERE c.id >= ? AND c.id < ? AND c.deleted_at IS NULL`;

/** What lists need of the claims that are not deleted, in memory. It is read again a block at a time as that changes. */
export class ListedCopy {
  readonly columns = Object.fromEntries(
    Object.entries(fields).map(([name, [, show]]) => [name, new Column(show)]),
  ) as Record<FieldName, Column>;
  readonly blocks: { stamp: string; claims: Uint32Array; ids: IdLines }[] = [];
  /** Every search works in these. New ones would cost more than the search, in fresh memory and its collection. */
  #found = new Uint32Array(0);
  #partsMet = new Uint16Array(0);
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** For each block that is out of date, the work that reads it. Both belong in one snapshot. */
  updates(): (() => void)[] {
    const last = this.#store.number(`SELECT seq FROM sqlite_sequence WHERE name = 'claims'`);
    const changed = this.#store.all<{ block: number; revision: number }>('SELECT * FROM claim_blocks');
    const revisions = new Map(changed.map(({ block, revision }) => [block, revision]));
    const updates = [];
    for (let block = 0; block * claimsInBlock <= last; block++) {
      const stamp = `${revisions.get(block) ?? 0} ${Math.min(last, (block + 1) * claimsInBlock)}`;
      if (this.blocks[block]?.stamp !== stamp) updates.push(() => this.#read(block, stamp));
    }
    return updates;
  }

  #read(block: number, stamp: string): void {
    const range = [block * claimsInBlock, (block + 1) * claimsInBlock] as const;
    const { json = '' } = this.#store.get<{ json: string }>(blockSql, ...range) ?? {};
    const [numbers, ...values] = JSON.parse(json) as [number[], ...Value[][]];
    const claims = new Uint32Array(numbers);
    const ids = idPlaces.map((place) => [place, new Lines(claims, values.shift() as string[])]);
    Object.values(this.columns).forEach((column, field) => {
      values[field]?.forEach((value, row) => column.set(claims[row] ?? 0, value));
    });
    this.blocks[block] = { stamp, claims, ids: Object.fromEntries(ids) as IdLines };
  }

  get size(): number {
    return this.blocks.reduce((count, { claims }) => count + claims.length, 0);
  }

  get #room(): number {
    return this.blocks.length * claimsInBlock;
  }

  /** All of them in order, for a search to narrow. The next call writes over them. */
  claims(): Uint32Array {
    if (this.#found.length < this.#room) this.#found = new Uint32Array(this.#room);
    let count = 0;
    for (const { claims } of this.blocks) {
      this.#found.set(claims, count);
      count += claims.length;
    }
    return this.#found.subarray(0, count);
  }

  noPartsMet(): PartsMet {
    if (this.#partsMet.length < this.#room) this.#partsMet = new Uint16Array(this.#room);
    return this.#partsMet.fill(0);
  }

  /** Those that hold any of the claims. */
  blocksOf(claims: Uint32Array) {
    if (claims.length > this.blocks.length) return this.blocks;
    const wanted = new Set(claims.map((claim) => claim / claimsInBlock));
    return this.blocks.filter((_, block) => wanted.has(block));
  }
}
