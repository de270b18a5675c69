import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { restateAll } from '../../../electron/services/claims/standing.ts';
import { officeThatSent, sheetOf } from '../../support/office.ts';
import { remittance } from '../../support/responses.ts';

const claimIds = ['A1', 'A10', 'B2'];

/** Paid, denied, reversed, and paid on a charge that leaves the match in doubt. */
const decisions = fc
  .tuple(
    fc.constantFrom(...claimIds),
    fc.constantFrom(
      '1*125*80*20*12*ICN1~CAS*CO*45*25~CAS*PR*2*20',
      '4*125*0**12*ICN2~CAS*CO*50*125',
      '22*-125*-80**12*ICN1~CAS*CO*45*-25~CAS*PR*2*-20',
      '1*60*60**12*ICN3',
    ),
  )
  .map(([claimId, decision]) => `CLP*${claimId}*${decision}~NM1*QC*1*ALDER*ADA****MI*7000000001`);

const payments = fc.array(fc.array(decisions, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 4 });

const standingIn = (store) => ['claims', 'passable_claims'].map((table) => store.all(`SELECT * FROM ${table}`));

test('payments that were read ahead of each other leave each claim where its history says', async () => {
  const office = await officeThatSent(
    sheetOf(...claimIds.map((id) => ({ claim_id: id, diagnosis_2: '', diagnosis_pointers: 'A' }))),
  );
  const { workspace } = office;
  const { store } = workspace;
  expect(office.claims().map(({ status, charged }) => [status, charged])).toEqual(claimIds.map(() => ['sent', 12500]));

  function afterPosting(files) {
    return store.rehearse(() => {
      for (const file of files) office.take(file);
      const posted = standingIn(store);
      restateAll(workspace, [1, 2, 3]);
      expect(posted).toEqual(standingIn(store));
      return posted;
    });
  }

  await fc.assert(
    fc.property(payments, (each) => {
      const files = each.map((claims, index) => remittance(`CHK${index}`, ...claims));
      expect(afterPosting([Buffer.concat(files)])).toEqual(afterPosting(files));
    }),
    { numRuns: 25 },
  );
});
