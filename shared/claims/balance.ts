import type { Day } from '../values/dates.ts';
import { type Cents, sumOf } from '../values/money.ts';
import { payerRank } from './adjudication.ts';
import type { Adjudication, ClaimEvent, Entry } from './history.ts';

/** Where every cent of a charge is: charged = paid + adjusted + open. */
export interface Balance {
  /** By payers and by the patient. */
  paid: Cents;
  patientPaid: Cents;
  /** By the payer, by a write-off, or by a void. A denied amount is not: it stays open until a person settles it. */
  adjusted: Cents;
  writtenOff: Cents;
  /** Negative when more was paid than was owed. */
  open: Cents;
  /** What the patient has yet to pay, and what is still denied. A denial that falls on the patient is in both. */
  patientBalance: Cents;
  denied: Cents;
  /** The leading reason and the date of what is still denied. */
  denialCode?: string;
  deniedOn?: Day;
}

interface Decided {
  status: string;
  paid: Cents;
  patientResponsibility: Cents;
  standing: readonly Adjudication[];
  deciding: readonly Adjudication[];
}

/** The write-offs and patient payments that were not undone. */
export const entriesIn = (events: readonly ClaimEvent[]): Entry[] =>
  events
    .filter((event) => 'patientShare' in event)
    .filter(({ entry }) => !events.some((event) => event.kind === 'retracted' && event.entry === entry));

const atMost = (amount: Cents, limit: Cents) => Math.max(0, Math.min(amount, limit));

/** Reason 23 is what another payer did, and B13 an earlier payment. */
const priorPaymentsIn = ({ reasons }: Adjudication) =>
  reasons.map(({ code }) => code).filter((code) => /^(?!PR)\w\w-(23|B13)$/.test(code));

/** A later payer reports what an earlier one paid as an adjustment, and so does one that adds to its own payment. */
const takesIn = (later: Adjudication, earlier: Adjudication) =>
  payerRank(earlier) < payerRank(later) ||
  priorPaymentsIn(later).some((code) => !priorPaymentsIn(earlier).includes(code));

function adjustedByPayers({ status, standing, deciding }: Decided, charged: Cents): Cents {
  if (status === 'voided') return charged;
  const adjusted = sumOf(deciding, (each) => each.adjusted - (each.denial?.adjusted ?? 0));
  const takenIn = standing.filter((each) => !deciding.includes(each) && deciding.some((later) => takesIn(later, each)));
  // Here that is already counted as paid.
  const paidEarlier = sumOf(takenIn, ({ paid }) => paid);
  return adjusted - atMost(paidEarlier, adjusted);
}

export function balanceOf(claim: Decided, charged: Cents, entries: readonly Entry[]): Balance {
  const writeOffs = entries.filter(({ kind }) => kind === 'written-off');
  const patientPaid = sumOf(entries, ({ kind, amount }) => (kind === 'collected' ? amount : 0));
  const byPayers = adjustedByPayers(claim, charged);
  const unsettled = charged - claim.paid - byPayers;
  const patientOwes = atMost(claim.patientResponsibility, unsettled);

  // A write-off counts only as far as its money is still owed: the payer may have paid after all.
  const offPatient = atMost(
    sumOf(writeOffs, ({ patientShare }) => patientShare),
    patientOwes - patientPaid,
  );
  const offRest = atMost(
    sumOf(writeOffs, ({ amount, patientShare }) => amount - patientShare),
    unsettled - Math.max(patientOwes, patientPaid),
  );
  const writtenOff = offPatient + offRest;
  const open = unsettled - patientPaid - writtenOff;

  // While a correction is under way, nobody is chased for the old decision.
  const isDecided = claim.status === 'paid' || claim.status === 'denied';
  const patientBalance = isDecided ? atMost(patientOwes - patientPaid - offPatient, open) : 0;
  const refusing = isDecided ? claim.deciding.filter(({ denial }) => denial) : [];
  const denials = refusing.map(({ denial }) => denial).filter((denial) => denial !== undefined);
  const onPatient = sumOf(denials, ({ patientShare }) => patientShare);
  const onOffice = sumOf(denials, ({ amount }) => amount) - onPatient;
  const denied = atMost(onOffice - offRest, open - patientBalance) + atMost(onPatient, patientBalance);
  return {
    paid: claim.paid + patientPaid,
    patientPaid,
    adjusted: byPayers + writtenOff,
    writtenOff,
    open,
    patientBalance,
    denied,
    denialCode: denied > 0 ? denials.toSorted((a, b) => b.amount - a.amount)[0]?.code : undefined,
    deniedOn: denied > 0 ? refusing[0]?.date : undefined,
  };
}
