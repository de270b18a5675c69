import { expect, onTestFinished, test } from 'vitest';
import { append } from '../../../electron/services/audit/chain.ts';
import { listAudit } from '../../../electron/services/audit/list.ts';
import { listBatches } from '../../../electron/services/batches/list.ts';
import { askAboutUnanswered } from '../../../electron/services/claim-status/ask.ts';
import { listStatusInquiries } from '../../../electron/services/claim-status/list.ts';
import { keepListedCopy } from '../../../electron/services/claims/finder/keep.ts';
import { listPayments } from '../../../electron/services/payments/list.ts';
import { openWorkspace } from '../../../electron/services/workspace.ts';
import { newOffice, partner, sheetOf } from '../../support/office.ts';
import { remittance } from '../../support/responses.ts';

/** `expected` is by filter. A page of one row makes the list count its total apart. */
function expectFound(list, field, expected) {
  for (const [filter, values] of Object.entries(expected)) {
    const found = list({ filter }).rows.map((row) => row[field]);
    expect([filter, found, list({ filter, limit: 1 }).total]).toEqual([filter, values, values.length]);
  }
}

test('a payment is found by its partner and its day, also with a * from one to the other', async () => {
  const { workspace, take } = await newOffice();
  for (const trace of ['T1', 'T2']) take(remittance(trace, `CLP*${trace}*1*125*0*0*12*P1~CAS*CO*45*125`));
  workspace.store.run(`UPDATE payments SET payer = 'NIMBUS', date = iif(trace = 'T1', '2027-02-03', '2026-11-30')`);
  expectFound((query) => listPayments(workspace, query), 'trace', {
    ...{ cme: ['T1', 'T2'], '02/03/2027': ['T1'], '/30': ['T2'], 2026: ['T2'], 'nimbus 11/ t2': ['T2'] },
    ...{ 'nimbus*acme*2027*0.00': ['T1'], '2027*acme': [], '2027-02-03': [], 't1 2026': [], a_me: [] },
  });
});

test('an audit entry is found by the words that the panel shows for it', async () => {
  const { workspace } = await newOffice();
  for (const operation of ['worklists limits', 'worklists patients']) {
    append(workspace.store, { at: '2026-01-05T12:00:00Z', actor: 'noor', action: 'viewed', operation });
  }
  expectFound((query) => listAudit(workspace, query), 'operation', {
    ...{ BALANCES: ['worklists patients'], 'noor time': ['worklists limits'], 'noor*time': ['worklists limits'] },
    ...{ noor: ['worklists patients', 'worklists limits'], 'time*noor': [], 'time balances': [], '%': [] },
  });
});

test('batches and status inquiries are found by their files and claims, in a window too', async () => {
  const { workspace: plain, take, build, send } = await newOffice();
  const names = { K1: 'Fir', K2: 'Larch', K3: 'Firth' };
  take(sheetOf(...Object.entries(names).map(([id, name]) => ({ claim_id: id, subscriber_last_name: name }))));
  build();
  await send();
  askAboutUnanswered(plain, partner);
  plain.store.run(`UPDATE status_inquiries SET status = 'lost' WHERE claim = 2`);
  plain.store.run(`UPDATE claims SET deleted_at = '2026-01-01', member_id = 'ZZ9' WHERE id = 3`);
  plain.store.run(`UPDATE claims SET member_id = 'ZZ9' WHERE id = 1`);
  plain.store.run(`UPDATE files SET name = 'quince.837' WHERE id IN (SELECT file FROM batches)`);
  const window = openWorkspace(plain.folder);
  onTestFinished(() => window.store.close());
  keepListedCopy(window.store);
  for (const workspace of [plain, window]) {
    expectFound((query) => listStatusInquiries(workspace, { ...query, sort: 'claimId' }), 'claimId', {
      ...{ FIR: ['K1', 'K3'], acme: ['K1', 'K2', 'K3'], 'k2 lost': ['K2'], 'fir lost': [], zz9: [] },
      ...{ 'larch*lost': ['K2'], 'lost*larch': [] },
    });
  }
  expectFound((query) => listBatches(plain, query), 'fileName', { 'quince*acme': ['quince.837'], 'acme*quince': [] });
});
