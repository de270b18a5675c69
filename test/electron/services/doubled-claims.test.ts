import { describe, expect, test } from 'vitest';
import { caseText } from '../../support/files.ts';
import { newOffice, officeThatSent, sheetOf } from '../../support/office.ts';
import { idsOf } from '../../support/presets.ts';
import { controlOf, groupAcknowledgment } from '../../support/responses.ts';

const [visit, draw] = [{}, { procedure: '36415', charge: '18' }];
const other = { claim_id: 'B2' };
const standing = (office) => office.claims().map(({ claimId, status, charged }) => [claimId, status, charged]);

describe('rows that come twice', () => {
  test('a claim that comes again further down adds nothing, and says so', async () => {
    const office = await newOffice();
    expect(office.take(sheetOf(visit, draw, other, draw, visit, other))).toMatchObject({ imported: 2, duplicates: 2 });
    expect(standing(office)).toEqual([
      ['A1001', 'ready', 14300],
      ['B2', 'ready', 12500],
    ]);
  });

  test('the lines of a claim may lie apart', async () => {
    const office = await newOffice();
    expect(office.take(sheetOf(visit, other, draw))).toMatchObject({ imported: 2, duplicates: 0, findings: [] });
    expect(office.claim('A1001').charged).toBe(14300);
  });

  test('a line that is there twice is billed twice, with a warning that names both rows', async () => {
    const office = await newOffice();
    const { findings } = office.take(sheetOf(visit, draw, draw));
    expect(findings).toMatchObject([{ severity: 'warning', row: 4, short: expect.stringContaining('same as row 3') }]);
    expect(standing(office)).toEqual([['A1001', 'ready', 16100]]);
  });

  test.each([2, 40])('a sheet that was sorted another way holds the same claim of %i lines', async (length) => {
    const lines = Array.from({ length }, (_, index) => ({ ...draw, charge: `${index + 1}` }));
    const office = await officeThatSent(sheetOf(...lines));
    expect(office.take(sheetOf(...lines.toReversed()))).toMatchObject({ imported: 0, duplicates: 1 });
  });
});

describe('a sent claim that the office exports again', () => {
  test.each([
    ['with its name respelled', [{ subscriber_first_name: 'Adah' }], 'held'],
    ['with an earlier service added', [{ ...draw, service_date: '2026-11-10' }, visit], 'held'],
    ['for a later visit', [{ service_date: '2026-11-23' }], 'ready'],
    ['for a relative', [{ subscriber_first_name: 'Bo', subscriber_birth_date: '2010-01-02' }], 'ready'],
  ])('%s', async (_, rows, status) => {
    const office = await officeThatSent(sheetOf(visit));
    office.take(sheetOf(...rows));
    expect(office.statuses()).toEqual(['sent', status]);
  });

  test('takes the place of one that was rejected, even under a corrected name', async () => {
    const office = await officeThatSent(sheetOf(visit));
    office.take(groupAcknowledgment(controlOf(office), 'AK9*R*1*1*0*5'));
    office.take(sheetOf({ subscriber_first_name: 'Adah' }));
    expect(office.claims()).toMatchObject([{ status: 'ready', patient: 'ALDER, ADAH' }]);
  });
});

test("a twin's claim under the family's id never takes the place of the other's", async () => {
  const office = await newOffice();
  office.take(sheetOf(visit));
  office.take(sheetOf({ subscriber_first_name: 'Ida' }));
  expect(office.statuses()).toEqual(['ready', 'held']);
});

test('an encounter goes out as an encounter, in a set of its own, and never as a bill', async () => {
  const office = await newOffice();
  office.take(sheetOf(other));
  expect(idsOf(office.take(caseText('clean.837').replace('*CH~', '*RP~')))).toEqual(['ENTR016W', 'ENTR016W']);
  office.build();
  await office.send();
  const marks = office.uploads()[0].match(/(?<=BHT[^~]*\*)\w+(?=~)|(?<=CLM\*)\w+/g);
  expect(marks).toEqual(['CH', 'B2', 'RP', 'A1001', 'A1003']);
});
