import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { listInbox } from '../../../electron/services/inbox/files.ts';
import { importInquiries } from '../../../electron/services/inquiries/many.ts';
import { forgetMapping, listMappings, rememberMappings } from '../../../electron/services/sheets/mappings.ts';
import { previewSheet } from '../../../electron/services/sheets/preview.ts';
import { sheetTemplate } from '../../../electron/services/sheets/template.ts';
import { claimTypes, typeOfClaim } from '../../../shared/claims/claim.ts';
import { claimsFromSheet } from '../../../shared/claims/sheet.ts';
import { caseRows, sheetOf, today } from '../../support/claims.ts';
import { commandLine } from '../../support/cli.ts';
import { caseBytes } from '../../support/files.ts';
import { newOffice, partner, sheetOf as textOf } from '../../support/office.ts';
import { workbookOf } from '../../support/workbooks.ts';

const rowsIn = (name) =>
  Papa.parse(readFileSync(new URL(`../../fixtures/sheets/${name}`, import.meta.url), 'utf8').trim(), { header: true })
    .data;
const samples = { '837P': caseRows().slice(0, 3), '837I': rowsIn('institutional.csv'), '837D': rowsIn('dental.csv') };
const all = Object.values(samples).flat();
const together = (rows) => sheetOf(rows, { columns: [...new Set(rows.flatMap(Object.keys))] });
const read = (rows, options) => claimsFromSheet(together(rows), {}, today, options);
const typesOf = (rows, options) => read(rows, options).claims.map(({ tree }) => typeOfClaim(tree));

/** As a spreadsheet holds them: dates and amounts as numbers. */
function typed([heading, value]) {
  if (value && /date$|^statement/.test(heading)) return { value: new Date(value), format: 'm/d/yy' };
  return heading === 'charge' ? { value: Number(value), format: '$#,##0.00' } : value;
}
const asWorkbook = (rows) =>
  workbookOf({
    Claims: [['November'], [], Object.keys(rows[0]), ...rows.map((row) => Object.entries(row).map(typed))],
  });

describe.each(claimTypes)('%s claims', (type) => {
  it('import ready from a workbook, and add nothing as CSV or TSV', async () => {
    const office = await newOffice();
    expect(office.take(await asWorkbook(samples[type]))).toMatchObject({ imported: 2, findings: [] });
    expect(office.claims()).toMatchObject([1, 2].map(() => ({ type, status: 'ready' })));
    for (const delimiter of [',', '\t']) {
      const again = office.take(sheetOf(samples[type], { delimiter }));
      expect(again).toMatchObject({ imported: 0, duplicates: 2, notice: { id: 'INBX003I' } });
    }
  });

  it('import from a filled-in template', async () => {
    const office = await newOffice();
    const template = sheetTemplate(type, 'xlsx');
    const [{ data }, help] = await readWorkbook(Buffer.from(template));
    const [headings] = data;
    expect(help.data.map(([heading]) => heading)).toEqual(expect.arrayContaining(headings));
    const rows = samples[type].map((row) => headings.map((heading) => row[heading] ?? ''));

    const parts = unzipSync(template);
    const xml = strFromU8(parts['xl/worksheets/sheet1.xml']);
    const cellsOf = (row) => row.map((value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`).join('');
    const filled = xml.replace('</sheetData>', `${rows.map((row) => `<row>${cellsOf(row)}</row>`).join('')}$&`);
    const workbook = zipSync({ ...parts, 'xl/worksheets/sheet1.xml': Buffer.from(filled) });
    expect(office.take(workbook)).toMatchObject({ imported: 2, findings: [] });
    expect(office.claims()).toMatchObject([1, 2].map(() => ({ type, status: 'ready' })));
    const csv = Buffer.concat([sheetTemplate(type, 'csv'), Buffer.from(Papa.unparse(rows))]);
    expect(office.take(csv)).toMatchObject({ imported: 0, duplicates: 2 });

    const styles = strFromU8(parts['xl/styles.xml']);
    const formats = [...styles.split('<cellXfs')[1].matchAll(/<xf\b[^>]*>/g)].map(
      ([xf]) => /numFmtId="(\d+)"/.exec(xf)?.[1],
    );
    const columnStyles = [...xml.matchAll(/<col style="(\d+)"/g)].map(([, style]) => style);
    const formatOf = (id) => formats[columnStyles[headings.indexOf(id)]];
    // Excel's built-in formats: 49 is text, 14 a date and 4 an amount.
    expect(['member_id', 'payer_id', 'subscriber_zip', 'procedure'].map(formatOf)).toEqual(Array(4).fill('49'));
    expect(['subscriber_birth_date', 'charge'].map(formatOf)).toEqual(['14', '4']);
  });
});

describe('the type of a claim', () => {
  const [dental] = samples['837D'];

  it('is told from its cells, in a sheet that mixes types', () => {
    expect(typesOf(all)).toEqual(['837P', '837P', '837I', '837I', '837D', '837D']);
    expect(read(all).claims.map(({ tree }) => tree)).toEqual(
      Object.values(samples).flatMap((rows) => read(rows).claims.map(({ tree }) => tree)),
    );
  });

  it('is what its column says, then what was stated', () => {
    const rows = ['CMS-1500', 'ub04', ''].map((name, index) => ({
      ...dental,
      claim_id: `T${index}`,
      'Claim Type': name,
    }));
    expect(typesOf(rows)).toEqual(['837P', '837I', '837D']);
    expect(typesOf(rows, { type: '837P' })).toEqual(['837P', '837I', '837P']);
  });

  it('is in doubt when its column names none', () => {
    expect(read([{ claim_type: 'Vision', ...dental }]).findings).toMatchObject([
      { id: 'SHET028E', short: expect.stringContaining('A2 (claim_type)') },
    ]);
  });

  it('says which cells it has no place for', () => {
    expect(read([samples['837D'][2]], { type: '837P' }).findings).toMatchObject([
      { short: 'Cell V2 (tooth) was not read, since a CMS-1500 claim has no such field.' },
    ]);
  });
});

it.each([
  ['837P', 'subscriber_zip', '1970', 'invalid'],
  ['837P', 'billing_zip', '19701234', 'invalid'],
  ['837P', 'billing_tax_id', '41234567', 'invalid'],
  ['837P', 'rendering_npi', '987654328', 'invalid'],
  ['837P', 'payer_id', '690', 'invalid'],
  ['837P', 'place_of_service', '2', 'invalid'],
  ['837P', 'procedure', '100', 'invalid'],
  ['837P', 'ndc', '2143380', 'invalid'],
  ['837P', 'member_id', '1.23E+11', 'invalid'],
  ['837I', 'revenue_code', '22', 'invalid'],
  ['837I', 'revenue_code', '320', 'ready'],
])('names the cell when an %s has %s %s, and takes the other claim', async (type, field, value, status) => {
  const office = await newOffice();
  const [first, , other] = samples[type];
  const rest = Object.entries(first).filter(([id]) => id !== field);
  const { findings } = office.take(together([Object.fromEntries([[field, value], ...rest]), other]));
  const claim = office.claim(first.claim_id);
  expect(findings[0]).toMatchObject({ field, claim: claim.id, short: expect.stringContaining(`Cell A2 (${field})`) });
  expect([claim.status, office.claim(other.claim_id).status]).toEqual([status, 'ready']);
});

describe('headings that are not known', () => {
  const ids = Object.keys(samples['837D'][0]);
  const mappings = ids.map((field, index) => ({ heading: `Fld ${index + 1}`, field }));
  const bytes = sheetOf([
    ['Export of 1 December'],
    mappings.map(({ heading }) => heading),
    ...samples['837D'].map(Object.values),
  ]);

  it('are previewed with samples, and then with the claims, storing nothing', async () => {
    const { workspace } = await newOffice();
    const { sheet } = previewSheet(workspace, { bytes });
    expect(sheet.columns[0]).toEqual({ letters: 'A', heading: 'Fld 1', samples: ['D3001', 'D3002'] });
    expect(sheet).toMatchObject({ claims: [], refusal: { id: 'SHET003E' } });
    expect(previewSheet(workspace, { bytes, mappings }).sheet).toMatchObject({
      type: '837D',
      claims: [
        { claimId: 'D3001', charged: 26525, errors: 0 },
        { claimId: 'D3002', row: 5 },
      ],
    });
    expect([listMappings(workspace), listInbox(workspace, {}).rows]).toEqual([[], []]);
  });

  it('are not looked for in X12 or a letter', async () => {
    const { workspace } = await newOffice();
    for (const other of [caseBytes('clean.837'), Buffer.from('Dear payer,\nplease pay.\n')]) {
      expect(previewSheet(workspace, { bytes: other }).sheet).toBeUndefined();
    }
  });

  it('are remembered for claims and inquiries, until they are forgotten', async () => {
    const { workspace, take } = await newOffice();
    expect(take(bytes).outcome).toBe('refused');
    rememberMappings(workspace, { mappings });
    expect(take(bytes)).toMatchObject({ imported: 2, findings: [] });
    expect(importInquiries(workspace, { ...partner, bytes })).toMatchObject({ imported: 2, findings: [] });
    forgetMapping(workspace, { heading: 'FLD_23' });
    expect(take(bytes).findings[0].short).toBe('These columns were not read: "Fld 23".');
    expect(() => forgetMapping(workspace, { heading: 'Fld 23' })).toThrow('No mapping is remembered');
  });

  it('cannot be mapped to what is no field', async () => {
    const { workspace } = await newOffice();
    const wrong = [...mappings, { heading: 'Shoe', field: 'shoe_size' }];
    expect(() => rememberMappings(workspace, { mappings: wrong })).toThrow('"Shoe" cannot be mapped to "shoe_size"');
    expect(listMappings(workspace)).toEqual([]);
  });

  it('are mapped on the command line', async () => {
    const cli = commandLine();
    await cli.addPartner({ type: 'folder', uploadDir: join(cli.folder, 'out'), downloadDir: join(cli.folder, 'in') });
    const rows = samples['837D'].map(({ charge, ...row }) => ({ ...row, 'Owed=$': charge, Chair: '2' }));
    const file = cli.write('dental.xlsx', await asWorkbook(rows));
    expect(
      await cli.json('import', file, '--partner', 'ACME', '--type', 'dental', '--map', 'Owed=$=charge'),
    ).toMatchObject({
      status: 0,
      value: { imported: 2, findings: [{ severity: 'warning', message: expect.stringContaining('"Chair"') }] },
    });
    expect((await cli.json('mappings', '--map', 'Chair=ignore', '--forget', 'owed')).value).toEqual([
      { heading: 'Chair', field: 'ignore' },
    ]);
  });
});

it('asks about coverage from a workbook of any type of claim', async () => {
  const { workspace } = await newOffice();
  const bytes = await asWorkbook(samples['837D']);
  expect(importInquiries(workspace, { ...partner, bytes })).toMatchObject({ imported: 2, findings: [] });
});

it('a line without a pointer points at the only diagnosis, but never chooses between two', async () => {
  const office = await newOffice();
  const sheet = textOf({ diagnosis_2: '', diagnosis_pointers: '' }, { claim_id: 'B2', diagnosis_pointers: '' });
  office.take(sheet);
  expect(office.statuses()).toEqual(['ready', 'invalid']);
  expect(office.take(sheet.replace('diagnosis_pointers', 'Remark of ours'))).toMatchObject({ duplicates: 2 });
});

it('a sheet of coverage inquiries is previewed and mapped as one of claims is', async () => {
  const { workspace } = await newOffice();
  const bytes = Buffer.from(textOf({}).replace('member_id', 'Card'));
  const preview = () => previewSheet(workspace, { bytes, subject: 'inquiries' }).sheet;
  expect(preview().refusal.short).toContain('member_id');
  rememberMappings(workspace, { mappings: [{ heading: 'Card', field: 'member_id' }] });
  expect(preview().refusal).toBeUndefined();
  expect(importInquiries(workspace, { partnerId: 'ACME', bytes })).toMatchObject({ imported: 1, ready: 1 });
});
