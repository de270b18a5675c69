import { remittanceGuide } from '../../../shared/guides/remittance/index.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { reconcilingMessages } from '../../../shared/messages/reconciling.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { type Paper, type PaperRow, readPaper, type TypedPaper } from '../../../shared/remittance/paper/paper.ts';
import { bodyOfPaper } from '../../../shared/remittance/paper/write.ts';
import { stampOf } from '../../../shared/values/dates.ts';
import { displayAmount } from '../../../shared/values/money.ts';
import { counted } from '../../../shared/values/words.ts';
import { usualDelimiters } from '../../../shared/x12/envelope.ts';
import { x12Text } from '../../../shared/x12/text.ts';
import { writeInterchange } from '../../../shared/x12/write.ts';
import { type Json, parsed } from '../../store/store.ts';
import { record } from '../claims/history.ts';
import { storeFile } from '../inbox/files.ts';
import { postFile } from '../inbox/post.ts';
import { profileOf } from '../partners/profiles.ts';
import { isSameCheck, type PaymentRow, paymentRow } from '../payments/list.ts';
import { found, outcomeOf, type Workspace } from '../workspace.ts';
import { refuseIfTicked } from './deposits.ts';
import { refuseIfPassedOn } from './links.ts';

export interface Keying extends TypedPaper {
  partnerId: string;
  /** The keyed payment that this one corrects. */
  replaces?: number;
}

function fileOf(paper: Paper, { mode }: Profile): Uint8Array {
  const office = { qualifier: 'ZZ', id: 'CLAIMDESK', applicationId: 'CLAIMDESK' };
  const envelope = {
    ...{ sender: office, receiver: office, mode, stamp: stampOf(new Date()), interchangeControl: 1, groupControl: 1 },
    ...{ asksForReceipt: false, delimiters: usualDelimiters, lineBreaks: true },
  };
  return Buffer.from(writeInterchange(envelope, remittanceGuide, [bodyOfPaper(paper)]).text, 'latin1');
}

/** Spares typing the name where the claim id is one patient's. */
function withPatient({ store }: Workspace, row: PaperRow): PaperRow {
  if (row.lastName) return row;
  const [only, ...others] = store.all<{ patient: string }>(
    'SELECT DISTINCT patient FROM claims WHERE claim_id = ? AND deleted_at IS NULL LIMIT 2',
    row.claimId,
  );
  const [, lastName, firstName = ''] = /^(.+?)(?:, ([^,]*))?$/.exec(only?.patient ?? '') ?? [];
  return lastName && others.length === 0 ? { ...row, lastName, firstName } : row;
}

function keyedPayment(workspace: Workspace, id: number): PaymentRow {
  const payment = paymentRow(workspace, id);
  if (!payment.isKeyed) throw new Problem(reconcilingMessages.notKeyed({ trace: payment.trace }));
  return payment;
}

/** Takes out all that posting the payment put in. Its file stays. */
function unpost(workspace: Workspace, { id, file, trace, amount }: PaymentRow): void {
  const { store } = workspace;
  const claims = store.numbers(
    'SELECT DISTINCT claim FROM remitted_claims WHERE payment = ? AND claim IS NOT NULL',
    id,
  );
  for (const claim of claims) refuseIfPassedOn(workspace, claim);
  store.run('DELETE FROM unmatched WHERE remitted_claim IN (SELECT id FROM remitted_claims WHERE payment = ?)', id);
  store.run(`DELETE FROM events WHERE file = ? AND event ->> 'trace' = ?`, file, trace);
  store.run('DELETE FROM remitted_claims WHERE payment = ?', id);
  store.run('DELETE FROM payments WHERE id = ?', id);
  store.run('DELETE FROM postings WHERE file = ?', file);
  store.update('files', file, { summary: reconcilingMessages.takenBack({ trace }).short, findings: '[]' });
  const text = `Took back keyed payment ${trace} of ${displayAmount(amount)}`;
  for (const claim of claims) record(workspace, claim, { kind: 'noted', text });
}

export function takeBackPayment(workspace: Workspace, { id }: { id: number }) {
  return workspace.store.transaction(() => {
    const payment = keyedPayment(workspace, id);
    refuseIfTicked(payment);
    unpost(workspace, payment);
    return outcomeOf(reconcilingMessages.takenBack({ trace: payment.trace }));
  });
}

/** Writes the paper as an 835, and posts that. */
export function keyRemittance(workspace: Workspace, { partnerId, replaces, ...typed }: Keying) {
  const { store } = workspace;
  const paper = readPaper(typed);
  const profile = profileOf(workspace, partnerId);
  const [trace, amount] = [x12Text(paper.trace), displayAmount(paper.amount)];
  const repeat = () => new Problem({ ...reconcilingMessages.alreadyPosted({ trace, amount }), field: 'trace' });

  return store.transaction(() => {
    const replaced = replaces === undefined ? undefined : keyedPayment(workspace, replaces);
    if (replaced) unpost(workspace, replaced);
    if (store.get(`SELECT 1 FROM payments WHERE ${isSameCheck}`, paper.amount, trace)) throw repeat();

    const bytes = fileOf({ ...paper, rows: paper.rows.map((row) => withPatient(workspace, row)) }, profile);
    const name = `keyed-${trace.replace(/[^\w-]/g, '_')}.835`;
    const posted = postFile(
      workspace,
      storeFile(workspace, { partnerId: profile.id, origin: 'imported', name, bytes }),
    );
    if (posted.outcome === 'duplicate') throw repeat();
    if (posted.outcome !== 'posted') throw new Problem(posted.notice, { findings: posted.findings });

    const id = store.number('SELECT max(id) FROM payments');
    store.update('payments', id, { typed: JSON.stringify(typed), deposit: replaced?.deposit });
    const matched = store.number('SELECT count(DISTINCT claim) FROM remitted_claims WHERE payment = ?', id);
    const notice = reconcilingMessages.keyed({ trace, amount, claims: counted(matched, 'claim') });
    return { ...outcomeOf(notice, posted.findings), id };
  });
}

/** A keyed payment as it was typed. */
export function typedPayment(workspace: Workspace, id: number) {
  const { partner } = keyedPayment(workspace, id);
  const row = workspace.store.get<{ typed: Json<TypedPaper> }>(
    'SELECT typed FROM payments WHERE id = ? AND typed IS NOT NULL',
    id,
  );
  return { partnerId: partner, ...parsed(found(row, 'typed remittance').typed) };
}
