import { envelopeFor, envelopeValuesOf } from '../partners/presets/index.ts';
import type { Profile } from '../partners/profile.ts';
import type { TransactionType } from '../partners/settings.ts';
import { supplyPayer } from '../partners/supplied.ts';
import { type Day, x12Day } from '../values/dates.ts';
import { findLoop, type Loop, type Segment, segmentIn, valueOf } from '../x12/tree.ts';
import type { ClaimTree } from './claim.ts';
import { serviceDaysOf } from './summary.ts';

/** Copies the name, NM102 to NM107, under another entity code and id. */
export function renamed(entity: string, name: Segment | undefined, idKind: string, id: string): Segment {
  return ['NM1', entity, ...[2, 3, 4, 5, 6, 7].map((element) => valueOf(name, element)), id && idKind, id];
}

/** The NPI and its qualifier, or the tax id of a provider that has none. */
export function providerId(billingProvider: Loop | undefined): [kind: string, id: string] {
  const npi = valueOf(segmentIn(billingProvider, 'NM1'), 9);
  const taxId = segmentIn(billingProvider, 'REF', 'EI') ?? segmentIn(billingProvider, 'REF', 'SY');
  return npi ? ['XX', npi] : ['FI', valueOf(taxId, 2)];
}

export const nameOfParty = (claim: Loop, loopId: string) => segmentIn(findLoop(claim, loopId), 'NM1');

/** The NM1s of the payer and the submitter, for a transaction that follows a claim. */
export function correspondents(claim: ClaimTree, profile: Profile, type: TransactionType) {
  const values = envelopeValuesOf(profile, type);
  const billed = nameOfParty(claim, '2010BB');
  const payer = renamed('PR', billed, valueOf(billed, 8), valueOf(billed, 9));
  const changes = supplyPayer(payer, values, valueOf(nameOfParty(claim, '2010BA'), 9));
  const { name, headerId, applicationId } = envelopeFor(profile, type).sender;
  // Where GS02 has a prefix, the partner compares the rest of it with this id.
  const id = values.senderPrefix ? applicationId.slice(values.senderPrefix.length) : headerId;
  return { payer, submitter: ['NM1', '41', '2', name, '', '', '', '', '46', id], changes };
}

const servicePeriod = (first: Day, last: Day): Segment =>
  first === last ? ['DTP', '472', 'D8', x12Day(first)] : ['DTP', '472', 'RD8', `${x12Day(first)}-${x12Day(last)}`];

/** The REFs and the DTP by which a payer finds the claim. A predetermination has no date. */
export function claimIdentity(claim: ClaimTree): Segment[] {
  const loop = findLoop(claim, '2300');
  const header = segmentIn(loop, 'CLM');
  const isInstitutional = valueOf(header, 5, 2) === 'A';
  const days = serviceDaysOf(claim);
  const [first, last] = [days[0], days.at(-1)];
  return [
    ...[
      ['REF', 'EJ', valueOf(header, 1)],
      ['REF', 'BLT', isInstitutional ? valueOf(header, 5, 1) + valueOf(header, 5, 3) : ''],
      ['REF', 'D9', valueOf(segmentIn(loop, 'REF', 'D9'), 2)],
    ].filter((reference) => valueOf(reference, 2)),
    ...(first && last ? [servicePeriod(first, last)] : []),
  ];
}
