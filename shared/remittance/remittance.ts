import type { Reason } from '../codes/reason.ts';
import type { Day } from '../values/dates.ts';
import type { Cents } from '../values/money.ts';

/** Part of a charge that was not paid. `code` is the group and the reason together: `CO-45`. */
export interface Adjustment extends Reason {
  group: string;
  /** Who bears it, in words: "Patient owes". */
  groupText: string;
  reason: string;
  amount: Cents;
}

/** A further fact, ready to show: a DRG, interest, a corrected name, whom to call. */
export interface Particular {
  label: string;
  text: string;
  /** Present when the text is a code that Claimdesk has words for. */
  meaning?: string;
  /** Present when the fact is money. It is no part of the balance. */
  amount?: Cents;
}

export interface DecidedLine {
  /** As paid. */
  procedure: string;
  modifiers: string[];
  revenueCode: string;
  /** What was billed, where the payer changed the code (SVC06) or the units (SVC07). */
  submitted: { procedure: string; modifiers: string[] } | undefined;
  submittedUnits: string;
  serviceDate: Day | undefined;
  units: string;
  /** The control number that the line was sent with. */
  controlNumber: string;
  charged: Cents;
  allowed: Cents | undefined;
  paid: Cents;
  adjustments: Adjustment[];
  remarks: Reason[];
  /** Charged, less adjustments, less paid: zero when the line balances. */
  gap: Cents;
}

export interface RemittedLine extends DecidedLine {
  particulars: Particular[];
  /** How the payer recoded, split or bundled it. */
  notes: string[];
}

/** What the payer decided, which is all that posting needs. */
export interface DecidedClaim {
  claimId: string;
  /** CLP02 and its meaning. */
  outcome: Reason;
  payerClaimId: string;
  patient: { lastName: string; firstName: string };
  memberId: string;
  /** The earliest on the claim or its lines. */
  serviceDate: Day | undefined;
  charged: Cents;
  paid: Cents;
  /** CLP05, or the sum of the PR adjustments when the payer leaves it out. */
  patientResponsibility: Cents;
  /** Those at claim level; the lines carry their own. */
  adjustments: Adjustment[];
  remarks: Reason[];
  lines: DecidedLine[];
  /** The next payer that it was passed on to; empty when the payer does not name it. */
  forwardedTo: string | undefined;
  /** Charged, less claim and line adjustments, less paid. */
  gap: Cents;
}

/** With all else that is shown of it. */
export interface RemittedClaim extends DecidedClaim {
  lines: RemittedLine[];
  particulars: Particular[];
}

/** A PLB entry, signed as in the file: a positive amount is withheld from the payment. */
export interface ProviderAdjustment extends Reason {
  reference: string;
  amount: Cents;
}

/** One check or transfer. */
export interface Remittance {
  trace: string;
  payer: string;
  /** The payer's id for claims where it gives one, or else TRN03. */
  payerId: string;
  payee: string;
  date: Day | undefined;
  /** "Check", "Bank transfer", "No payment". */
  method: string;
  /** Typed in here from paper. */
  isKeyed: boolean;
  /** Addresses, contacts and ids of each party; and the totals that Medicare gives a hospital. */
  particulars: Record<'payment' | 'payer' | 'payee', Particular[]>;
  amount: Cents;
  claims: RemittedClaim[];
  providerAdjustments: ProviderAdjustment[];
  /** Claims paid, less provider adjustments, less the amount. */
  gap: Cents;
  /** The payment, every claim and every line balance, and every amount is a number. */
  balanced: boolean;
}
