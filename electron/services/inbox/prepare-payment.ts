import { adjudicationOf, payerRank } from '../../../shared/claims/adjudication.ts';
import type { Mention } from '../../../shared/claims/match.ts';
import { readRemittance, unreadableAmounts } from '../../../shared/remittance/read.ts';
import type { Remittance, RemittedClaim } from '../../../shared/remittance/remittance.ts';
import { sumOf } from '../../../shared/values/money.ts';
import type { Transaction } from '../../../shared/x12/file.ts';
import type { SetHeader } from '../../../shared/x12/interchanges.ts';
import { transactionsIn } from '../../../shared/x12/read.ts';
import { findLoops, type Loop, segmentIn, valueOf } from '../../../shared/x12/tree.ts';
import { packed } from '../../store/packed.ts';
import type { SideTask } from '../side-thread/task.ts';
import { found } from '../workspace.ts';
import { readableChunks } from './files.ts';
import { fingerprintOfMeaning } from './posting.ts';
import { modeOf } from './submissions.ts';

/** What makes a payment the same one again, whatever its envelope, its optional segments or the order of its claims. */
const essenceOf = ({ trace, date, payer, amount, claims, providerAdjustments }: Remittance) => [
  '835',
  trace,
  amount,
  // Notices of no payment may all share one trace number.
  amount === 0 || claims.length === 0 ? [date, payer] : [],
  claims
    .map((claim) => [claim.claimId, claim.payerClaimId, claim.outcome.code, claim.charged, claim.paid].join())
    .sort(),
  providerAdjustments.map(({ code, reference, amount }) => [code, reference, amount].join()).sort(),
];

function mentionOf(claim: RemittedClaim, tree: Loop, payerName: string, mode: Mention['mode']): Mention {
  const { claimId, payerClaimId, patient, memberId, serviceDate, charged } = claim;
  const lineControls = claim.lines.map((line) => line.controlNumber);
  const frequency = valueOf(segmentIn(tree, 'CLP'), 9);
  const rank = payerRank({ outcome: claim.outcome.code });
  return {
    claimId,
    payerClaimId,
    patient,
    memberId,
    serviceDate,
    charged,
    lineControls,
    frequency,
    rank,
    payerName,
    mode,
  };
}

const columnsOf = ({ claims, providerAdjustments, ...remittance }: Remittance) => ({
  trace: remittance.trace,
  payer: remittance.payer,
  payee: remittance.payee,
  method: remittance.method,
  date: remittance.date,
  amount: remittance.amount,
  claim_count: claims.length,
  claims_paid: sumOf(claims, ({ paid }) => paid),
  provider_adjustment_total: sumOf(providerAdjustments, ({ amount }) => amount),
  provider_adjustments: JSON.stringify(providerAdjustments),
  gap: remittance.gap,
  balanced: Number(remittance.balanced),
  particulars: JSON.stringify(remittance.particulars),
  is_keyed: Number(remittance.isKeyed),
});

/** All that can be known of an 835 without a look at the claims that are here. */
export function preparedPayment(transaction: Transaction) {
  const remittance = readRemittance(transaction);
  const unreadable = remittance.balanced ? [] : unreadableAmounts(transaction.body);
  const [trees, mode] = [findLoops(transaction.body, '2100'), modeOf(transaction)];
  const claims = remittance.claims.map((claim, index) => {
    const tree = found(trees[index], 'claim');
    return {
      mention: mentionOf(claim, tree, remittance.payer, mode),
      event: adjudicationOf(remittance, claim, index + 1),
      tree: packed(tree),
      isUnreadable: unreadable.length > 0 && unreadableAmounts(tree).some(({ element }) => element === 'CLP04'),
    };
  });
  const fingerprint = fingerprintOfMeaning([essenceOf(remittance)]);
  return { fingerprint, columns: columnsOf(remittance), unreadable, claims };
}

export type PreparedPayment = ReturnType<typeof preparedPayment>;

export const isPayment = ({ guide }: SetHeader): boolean => guide?.name === '835';

export const paymentsOfFile: SideTask<{ file: number }, PreparedPayment> = {
  name: 'prepare payments',
  *run(workspace, { file }) {
    for (const transaction of transactionsIn(readableChunks(workspace, file), isPayment)) {
      yield preparedPayment(transaction);
    }
  },
};
