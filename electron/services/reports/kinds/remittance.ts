import { Problem } from '../../../../shared/messages/problem.ts';
import { reportMessages } from '../../../../shared/messages/reports.ts';
import { groupMeaning } from '../../../../shared/remittance/groups.ts';
import { particularText } from '../../../../shared/remittance/particulars.ts';
import type { Particular, RemittedClaim } from '../../../../shared/remittance/remittance.ts';
import { type Block, type Fact, facts, lazily, paragraph } from '../../../../shared/reports/document.ts';
import { amount, tableOf, text } from '../../../../shared/reports/table.ts';
import { displayAmount } from '../../../../shared/values/money.ts';
import { listedName } from '../../../../shared/values/words.ts';
import { remittedClaimDetail } from '../../payments/detail.ts';
import { paymentRow } from '../../payments/list.ts';
import { claimEntries, paymentEntries, postingTable } from '../entries.ts';
import { type Payment, paymentWithClaims } from '../payments.ts';
import { partsOf, serviceTable } from '../remitted-lines.ts';
import type { Content, Report } from '../report.ts';
import { testCaution } from '../scope.ts';

const asFacts = (particulars: Particular[], prefix = ''): Fact[] =>
  particulars.map((each) =>
    each.amount === undefined
      ? [prefix + each.label, particularText(each)]
      : [prefix + each.label, each.amount, 'amount'],
  );

const factsUnder = (title: string, particulars: Particular[]): Block[] =>
  particulars.length > 0 ? [facts(title, asFacts(particulars))] : [];

function claimBlocks(claim: RemittedClaim): Block[] {
  const title = `${listedName(claim.patient) || 'Patient not named'}, claim ${claim.claimId}`;
  const lineGaps = claim.lines
    .filter(({ gap }) => gap !== 0)
    .map(({ procedure, gap }) => `${displayAmount(gap)} on ${procedure}`);
  return [
    facts(
      title,
      [
        ['Member id', claim.memberId],
        ['Payer claim number', claim.payerClaimId],
        ['Outcome', claim.outcome.text],
        ['Patient owes', claim.patientResponsibility, 'amount'],
        ...asFacts(claim.particulars),
        ...claim.lines.flatMap(({ procedure, notes, particulars }): Fact[] => [
          [`Service ${procedure}`, notes.join('. ')],
          ...asFacts(particulars, `${procedure}: `),
        ]),
        ['Claim out of balance', claim.gap || null, 'amount'],
        ['Lines out of balance', lineGaps.join(', ')],
      ],
      'pages',
    ),
    serviceTable(title, [claim], { isUntitled: true }),
  ];
}

const meaningsIn = (claim: RemittedClaim) =>
  partsOf(claim).flatMap(({ adjustments, remarks }) => [
    ...adjustments.flatMap((each) => [[each.group, groupMeaning(each)] as const, [each.code, each.text] as const]),
    ...remarks.map((each) => [each.code, each.text] as const),
  ]);

function* claimsAndGlossary(claims: Iterable<RemittedClaim>): Generator<Block> {
  const meanings = new Map<string, string>();
  for (const claim of claims) {
    yield* claimBlocks(claim);
    for (const [code, meaning] of meaningsIn(claim)) meanings.set(code, meaning);
  }
  const rows = [...meanings].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  if (rows.length > 0)
    yield tableOf('Glossary', rows, [text('Code', ([code]) => code), text('Meaning', ([, meaning]) => meaning)]);
}

const advice = (payment: Payment, figures: Fact[], opening: Block[]): Content => ({
  letterhead: [payment.payee],
  cautions: [
    ...(payment.mode === 'test' ? [testCaution] : []),
    ...(payment.isKeyed ? ["This was keyed here from the payer's paper remittance."] : []),
  ],
  blocks: lazily(function* () {
    yield facts(undefined, [
      ['Payer', payment.payer],
      ['Check or trace', payment.trace],
      ['Date', payment.date, 'day'],
      ['Method', payment.method],
      ...figures,
    ]);
    yield* factsUnder('Payer', payment.particulars.payer);
    yield* factsUnder('Payee', payment.particulars.payee);
    yield* opening;
    yield* claimsAndGlossary(payment.claims);
  }),
});

/** A reversal and its correction, or the parts of a split claim, belong together. Two unnamed patients may differ. */
function identityOf({ claimId, patient, memberId, payerClaimId }: RemittedClaim): string {
  const name = listedName(patient);
  return JSON.stringify([claimId, name, memberId, name || memberId ? '' : payerClaimId]);
}

export const remittanceReport: Report = {
  name: 'remittance',
  title: 'Remittance advice',
  summary: 'A payment with all its claims, and a glossary',
  subject: 'payment',
  build(workspace, { id }) {
    const payment = paymentWithClaims(workspace, id);
    const { adjustments } = payment;
    const ofProvider = tableOf('Provider adjustments', adjustments, [
      text('Code', (each) => each.code),
      text('Meaning', (each) => each.text),
      text('Reference', (each) => each.reference),
      amount('Added to the payment', (each) => 0 - each.amount),
    ]);
    const figures: Fact[] = [
      ['Claims', payment.claimCount, 'count'],
      ['Claims paid', payment.claimsPaid, 'amount'],
      ['Provider adjustments', -payment.providerAdjustments || null, 'amount'],
      ['Out of balance', -payment.gap || null, 'amount'],
      ['Payment', payment.amount, 'amount'],
    ];
    const posting = postingTable(() => paymentEntries(payment));
    return advice(payment, figures, [
      posting,
      ...factsUnder('More about the payment', payment.particulars.payment),
      ...(adjustments.length > 0 ? [ofProvider] : []),
    ]);
  },
};

export const claimRemittanceReport: Report = {
  name: 'claim-remittance',
  title: 'Remittance advice for one claim',
  summary: 'One claim of a payment, without the other patients',
  subject: 'remitted',
  build(workspace, { id }) {
    const wanted = remittedClaimDetail(workspace, id);
    const whole = paymentWithClaims(workspace, wanted.payment);
    const claims = Iterator.from(whole.claims).filter((claim) => identityOf(claim) === identityOf(wanted));
    const payment = { ...whole, claims: claims.toArray() };
    const note = paragraph("This is an extract. The payment's other claims and adjustments, if any, are left out.");
    return advice(payment, [], [postingTable(() => claimEntries(payment)), note]);
  },
};

export const originalReport: Report = {
  name: 'original-835',
  title: 'Original 835',
  summary: 'The file that a payment came in, byte for byte',
  subject: 'payment',
  file(workspace, id) {
    const payment = paymentRow(workspace, id);
    if (payment.isKeyed) throw new Problem(reportMessages.noOriginal(payment));
    return payment.file;
  },
};
