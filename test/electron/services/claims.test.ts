import { describe, expect, test } from 'vitest';
import { previewBatches } from '../../../electron/services/batches/build.ts';
import { undoBatch } from '../../../electron/services/batches/undo.ts';
import { actOnClaim } from '../../../electron/services/claims/actions.ts';
import { claimDetail } from '../../../electron/services/claims/detail.ts';
import { listClaims } from '../../../electron/services/claims/list.ts';
import { saveClaim } from '../../../electron/services/claims/save.ts';
import { fileBytes } from '../../../electron/services/inbox/files.ts';
import { caseBytes, caseText } from '../../support/files.ts';
import { newOffice, officeThatSent, partner, sheetOf } from '../../support/office.ts';
import { controlOf } from '../../support/responses.ts';

function edit(office, claimId, fields, revision) {
  const claim = claimDetail(office.workspace, office.claim(claimId).id);
  const form = { ...claim.form, fields: { ...claim.form.fields, ...fields } };
  return saveClaim(office.workspace, {
    ...partner,
    form,
    stored: { id: claim.id, revision: revision ?? claim.revision },
  });
}

const act = (office, claimId, action) => actOnClaim(office.workspace, { id: office.claim(claimId).id, action });
const corrected = caseText('claims.csv').replace('1987654329', '1987654328');

describe('importing claims', () => {
  test('the same claims again add nothing, even once they are sent', async () => {
    const office = await officeThatSent();
    expect(office.takeCase('claims.csv')).toMatchObject({ outcome: 'duplicate', imported: 0, duplicates: 5 });
    expect(office.claims()).toHaveLength(5);
  });

  test('a claim corrected in the sheet takes the place of its faulty version', async () => {
    const office = await officeThatSent();
    expect(office.take(corrected)).toMatchObject({ imported: 1, duplicates: 4 });
    expect(office.statuses()).toEqual(['sent', 'sent', 'sent', 'sent', 'ready']);
  });

  test('a claim fixed in the form is added by neither the old sheet nor the corrected one', async () => {
    const office = await officeThatSent();
    expect(edit(office, 'A1005', { rendering_npi: '1987654328' }).status).toBe('ready');
    expect([office.takeCase('claims.csv').imported, office.take(corrected).imported]).toEqual([0, 0]);
  });

  test('a changed version of a sent claim is held; another service that day is not', async () => {
    const office = await officeThatSent(sheetOf({}));
    const { findings } = office.take(sheetOf({ subscriber_address: '4 Orchard Lane' }));
    expect(findings).toMatchObject([{ id: 'CLMS006E', claimId: 'A1001' }]);
    office.take(sheetOf({ procedure: '36415' }));
    expect(office.statuses()).toEqual(['sent', 'held', 'ready']);
  });

  test('a batch that was sent from here readies nothing when it is imported', async () => {
    const office = await officeThatSent();
    office.take(office.uploads()[0]);
    expect(office.build().batches).toEqual([]);
  });

  test('a claim with a line added takes the place of its unsent version', async () => {
    const office = await newOffice();
    office.take(sheetOf({}));
    office.take(sheetOf({}, { procedure: '36415', charge: '18' }));
    expect(office.claims()).toMatchObject([{ status: 'ready', charged: 14300 }]);
  });

  test('rows that disagreed are cleared by a sheet in which they agree', async () => {
    const office = await newOffice();
    office.take(sheetOf({}, { procedure: '36415', group_number: 'OTHER' }));
    office.take(sheetOf({}, { procedure: '36415' }));
    expect(office.statuses()).toEqual(['ready']);
  });

  test('rows of one claim that disagree keep it out of batches until a clerk saves it', async () => {
    const office = await newOffice();
    office.take(sheetOf({}, { payer_id: 'OTHER', procedure: '36415' }));
    expect(office.statuses()).toEqual(['invalid']);
    expect(edit(office, 'A1001', {}).status).toBe('ready');
  });

  test("an 837 from the office's own system is taken in as claims", async () => {
    const office = await newOffice();
    expect(office.takeCase('faults/total.837')).toMatchObject({ imported: 2 });
    expect(office.statuses()).toEqual(['invalid', 'ready']);
  });

  test.each([
    ['a letter', 'Dear office,\nPlease call us.', /not an X12 file.*CSV|not an X12 file.*heading/s],
    ['an empty file', '', /has nothing in it/],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /not an X12 file/],
  ])('%s is refused in words, and kept', async (_, content, words) => {
    const office = await newOffice();
    const result = office.take(content);
    expect(result).toMatchObject({
      outcome: 'refused',
      findings: [{ severity: 'error', message: expect.stringMatching(words) }],
    });
    expect(fileBytes(office.workspace, result.file)).toEqual(Buffer.from(content));
  });
});

describe('working on claims', () => {
  test('held and deleted claims stay out of the batch', async () => {
    const office = await newOffice();
    office.takeCase('claims.csv');
    act(office, 'A1001', 'hold');
    act(office, 'A1002', 'delete');
    expect(office.build().batches).toMatchObject([{ claimCount: 2, charged: 19110 }]);
    act(office, 'A1001', 'release');
    expect(office.statuses()).toEqual(['ready', 'batched', 'batched', 'invalid']);
  });

  test('a sent claim cannot be changed, held or deleted', async () => {
    const office = await officeThatSent();
    expect(() => edit(office, 'A1001', { member_id: '1' })).toThrow(/is sent, so it cannot be changed/);
    for (const action of ['hold', 'delete', 'resend']) expect(() => act(office, 'A1001', action)).toThrow(/is sent/);
  });

  test('a save from an outdated form overwrites nothing', async () => {
    const office = await newOffice();
    office.takeCase('claims.csv');
    edit(office, 'A1001', { member_id: 'FIRST' }, 1);
    expect(() => edit(office, 'A1001', { member_id: 'SECOND' }, 1)).toThrow(/changed claim A1001 on/);
    expect(office.claim('A1001').memberId).toBe('FIRST');
  });

  test('keying a claim that is already here is refused', async () => {
    const office = await officeThatSent();
    const { form } = claimDetail(office.workspace, office.claim('A1001').id);
    expect(() => saveClaim(office.workspace, { ...partner, form })).toThrow(/already here/);
  });

  test('a filter is plain text, and finds dates and amounts as they are shown', async () => {
    const office = await newOffice();
    office.takeCase('claims.csv');
    const found = (filter) => listClaims(office.workspace, { filter }).rows.map(({ claimId }) => claimId);
    expect(['birch pia', '11/18/2026', '187.50', 'A*4 dog'].map(found)).toEqual([
      ['A1002'],
      ['A1003'],
      ['A1002'],
      ['A1004'],
    ]);
    expect(['%', '_', "' OR 1=1 --"].flatMap(found)).toEqual([]);
    expect(listClaims(office.workspace, { sort: 'charged', descending: true, limit: 1, offset: 1 })).toMatchObject({
      total: 5,
      rows: [{ claimId: 'A1001' }],
    });
  });
});

describe('batches', () => {
  const withoutTimes = (text) => text.replace(/\*\d{4}\*/g, '*');

  test('a preview keeps nothing, and is the file that then goes', async () => {
    const office = await newOffice();
    office.takeCase('claims.csv');
    const [preview] = previewBatches(office.workspace, partner).batches;
    expect(office.statuses()).toEqual(['ready', 'ready', 'ready', 'ready', 'invalid']);
    expect(office.build().batches).toMatchObject([{ fileName: preview.fileName, claimCount: 4, charged: 52160 }]);
    await office.send();
    expect(office.uploads().map(withoutTimes)).toEqual([withoutTimes(preview.text)]);
  });

  test('an undone batch is never sent, and its numbers are not used again', async () => {
    const office = await newOffice();
    office.takeCase('claims.csv');
    undoBatch(office.workspace, office.build().batches[0]);
    const first = controlOf(office);
    const [second] = office.build().batches;
    await office.send();
    expect(office.uploads()).toEqual([expect.stringContaining(`*${first + 1}*`)]);
    expect(() => undoBatch(office.workspace, second)).toThrow(/delivered, so it cannot be undone/);
  });

  test('a claim that fails the final check is set aside, and the rest go', async () => {
    const office = await newOffice();
    office.take(caseBytes('claims.csv'));
    office.workspace.store.run(
      `UPDATE claim_contents SET tree = replace(tree, '1987654328', '1987654320') WHERE claim = 2`,
    );
    expect(office.build()).toMatchObject({ batches: [{ claimCount: 3 }], findings: [{ claimId: 'A1002' }] });
    expect(office.statuses()).toEqual(['batched', 'invalid', 'batched', 'batched', 'invalid']);
  });
});
