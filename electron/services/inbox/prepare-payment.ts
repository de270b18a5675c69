import { adjudicationOf, payerRank } from '../../../shared/claims/adjudication.ts';
import type { Mention } from '../../../shared/claims/match.ts';
import { readDecidedClaim } from '../../../shared/remittance/claim.ts';
import { balances, readPayment, unreadableAmounts } from '../../../shared/remittance/read.ts';
import type { DecidedClaim } from '../../../shared/remittance/remittance.ts';
import { sumOf } from '../../../shared/values/money.ts';
import { inParts } from '../../../shared/values/parts.ts';
import { listedName } from '../../../shared/values/words.ts';
import type { SetHeader } from '../../../shared/x12/interchanges.ts';
import { type LoopListener, LoopReader } from '../../../shared/x12/loops.ts';
import { streamX12 } from '../../../shared/x12/read.ts';
import { type Loop, segmentIn, valueOf } from '../../../shared/x12/tree.ts';
import { packed } from '../../store/packed.ts';
import { rowsAtOnce } from '../../store/store.ts';
import { forecastOf } from '../claims/forecast.ts';
import type { Happening } from '../claims/history.ts';
import type { SideTask } from '../side-thread/task.ts';
import type { Workspace } from '../workspace.ts';
import { readableChunks } from './files.ts';
import { fingerprintOfMeaning } from './posting.ts';
import { certainSubmissions, modeOf } from './submissions.ts';

type Payment = ReturnType<typeof readPayment>;

/** What makes a payment the same one again, whatever its envelope, its optional segments or the order of its claims. */
const essenceOf = ({ trace, date, payer, amount, providerAdjustments }: Payment, claims: ReadClaim[]) => [
  '835',
  trace,
  amount,
  // Notices of no payment may all share one trace number.
  amount === 0 || claims.length === 0 ? [date, payer] : [],
  claims
    .map(({ mention, event }) => [mention.claimId, event.payerClaimId, event.outcome, event.charged, event.paid].join())
    .sort(),
  providerAdjustments.map(({ code, reference, amount }) => [code, reference, amount].join()).sort(),
];

function mentionOf(claim: DecidedClaim, loop: Loop): Mention {
  const { claimId, payerClaimId, patient, memberId, serviceDate, charged } = claim;
  const lineControls = claim.lines.map((line) => line.controlNumber);
  const frequency = valueOf(segmentIn(loop, 'CLP'), 9);
  const rank = payerRank({ outcome: claim.outcome.code });
  return { claimId, payerClaimId, patient, memberId, serviceDate, charged, lineControls, frequency, rank };
}

/** What names the payment is put in later, since a file may give that out of its place. */
function readClaim(loop: Loop, ordinal: number) {
  const claim = readDecidedClaim(loop);
  const event = adjudicationOf({ trace: '', date: undefined }, claim, ordinal);
  const unreadable = unreadableAmounts(loop);
  return { mention: mentionOf(claim, loop), event, tree: packed(loop), unreadable, isBalanced: balances(claim) };
}

type ReadClaim = ReturnType<typeof readClaim>;

/** Matches the decisions that leave no doubt, and works out what they do to their claims. The others keep their evidence. */
function preparedPart(workspace: Workspace, read: ReadClaim[]) {
  const certain = certainSubmissions(
    workspace,
    read.map(({ mention }) => mention),
  );
  const happenings: Happening[] = [];
  const decisions = read.map(({ mention, event, tree, unreadable }, place) => {
    const isUnreadable = unreadable.some(({ element }) => element === 'CLP04');
    const match = isUnreadable ? undefined : certain.get(place);
    if (match) happenings.push({ claim: match.claim, event: Object.assign(event, { submission: match.submission }) });
    const { outcome, charged, paid, patientResponsibility, payerClaimId } = event;
    return {
      claimId: mention.claimId,
      patient: listedName(mention.patient),
      outcome,
      charged,
      paid,
      patientResponsibility,
      payerClaimId,
      tree,
      placed: match ? { claim: match.claim, event: JSON.stringify(event) } : { mention, event, isUnreadable },
    };
  });
  return { decisions, forecast: forecastOf(workspace, happenings) };
}

export type PreparedPart = ReturnType<typeof preparedPart>;

/** All that can be known of an 835 before anything in its file is posted. */
function preparedPayment(workspace: Workspace, header: SetHeader, body: Loop, read: ReadClaim[]) {
  const paid = sumOf(read, ({ event }) => event.paid);
  const balanced = read.every(({ isBalanced, unreadable }) => isBalanced && unreadable.length === 0);
  const payment = readPayment(body, { paid, balanced });
  const { trace, date, payer, providerAdjustments } = payment;
  const [ofEvents, ofMentions] = [
    { trace, date },
    { payerName: payer, mode: modeOf(header) },
  ];
  for (const { mention, event } of read) {
    Object.assign(mention, ofMentions);
    Object.assign(event, ofEvents);
  }
  return {
    fingerprint: fingerprintOfMeaning([essenceOf(payment, read)]),
    columns: {
      trace,
      payer,
      payee: payment.payee,
      method: payment.method,
      date,
      amount: payment.amount,
      claim_count: read.length,
      claims_paid: paid,
      provider_adjustment_total: sumOf(providerAdjustments, ({ amount }) => amount),
      provider_adjustments: JSON.stringify(providerAdjustments),
      gap: payment.gap,
      balanced: Number(payment.balanced),
      particulars: JSON.stringify(payment.particulars),
      is_keyed: Number(payment.isKeyed),
    },
    unreadable: [...unreadableAmounts(body), ...read.flatMap(({ unreadable }) => unreadable)],
    parts: Array.from(inParts(read, rowsAtOnce), (part) => preparedPart(workspace, part)),
  };
}

export type PreparedPayment = ReturnType<typeof preparedPayment>;

export const isPayment = ({ guide }: SetHeader): boolean => guide?.name === '835';

/** Holds one claim's loops at a time. */
export const paymentsOfFile: SideTask<{ file: number }, PreparedPayment> = {
  name: 'prepare payments',
  run: (workspace, { file }) =>
    streamX12<PreparedPayment>(readableChunks(workspace, file), (header, separators, give) => {
      if (!header.guide || !isPayment(header)) return undefined;
      const claims: ReadClaim[] = [];
      const closed: LoopListener['closed'] = (loop, _layout, _counts, open) => {
        if (loop.id !== '2100') return;
        claims.push(readClaim(loop, claims.length + 1));
        open.at(-1)?.loops.pop();
      };
      const loops = new LoopReader(header.guide, separators, { closed }, { keepsClaims: true });
      return {
        add: (segment) => loops.add(segment),
        end(se) {
          loops.end(se);
          give(preparedPayment(workspace, header, loops.body, claims));
        },
      };
    }),
};
