import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { claimDetail } from '../../../electron/services/claims/detail.ts';
import { storedClaim } from '../../../electron/services/claims/records.ts';
import { keepDraft, listDrafts, saveDraftedClaim } from '../../../electron/services/references/drafts.ts';
import { fillFromReference, followTyping } from '../../../electron/services/references/fill.ts';
import { learnFrom } from '../../../electron/services/references/learn.ts';
import {
  checkReference,
  deleteReference,
  referenceDetail,
  saveReference,
} from '../../../electron/services/references/save.ts';
import { listReferences, suggestReferences } from '../../../electron/services/references/search.ts';
import { fieldsOfPart } from '../../../shared/references/fields.ts';
import { referenceKinds } from '../../../shared/references/kinds.ts';
import { teachingOf } from '../../../shared/references/teaching.ts';
import { faultsOf } from '../../support/claims.ts';
import { newOffice, sheetOf } from '../../support/office.ts';

const claimNumbered = (number, change) => ({
  claim_id: `C${number}`,
  diagnosis_2: '',
  diagnosis_pointers: 'A',
  ...change,
});

/** An office that has imported Ada Alder's claim once for each set of changes. */
async function officeWith(...changes) {
  const office = await newOffice();
  const { workspace } = office;
  let count = 0;
  const bill = (change) => office.take(sheetOf(claimNumbered(++count, change)));
  for (const change of changes) await bill(change);
  const all = (kind) => listReferences(workspace, kind, {}).rows;
  const suggest = (kind, text) => suggestReferences(workspace, { kind, text }).rows;
  return {
    ...office,
    bill,
    all,
    suggest,
    edit(kind, text, fields, rows) {
      const stored = referenceDetail(workspace, { kind, id: suggest(kind, text)[0].id });
      return saveReference(workspace, {
        kind,
        stored,
        fields: { ...stored.fields, ...fields },
        rows: rows ?? stored.rows,
      });
    },
    pick(kind, text, role, more) {
      const [{ id, row }] = suggest(kind, text);
      return fillFromReference(workspace, { type: '837P', id, row, role, withHabits: false, around: {}, ...more })
        .fields;
    },
    follow: (before, typed) => followTyping(workspace, { type: '837P', before, after: { ...before, ...typed } }).fields,
  };
}

const child = {
  relationship: 'child',
  patient_last_name: 'Alder',
  patient_first_name: 'Kit',
  patient_birth_date: '2015-01-02',
  patient_sex: 'M',
};
const otherPayer = { payer_name: 'Green Plan', payer_id: 'GRN02', member_id: 'G55' };

describe('learning from claims', () => {
  it('learns the same from one file as from its claims one by one', async () => {
    const changes = [{}, otherPayer, child, { charge: '80' }, { ...child, ...otherPayer }, { subscriber_zip: '2' }];
    const [apart, together] = [await officeWith(...changes), await officeWith()];
    together.take(sheetOf(...changes.map((change, index) => claimNumbered(index + 1, change))));
    const entriesOf = ({ workspace }) =>
      workspace.store
        .all('SELECT kind, seen, content FROM reference_entries ORDER BY kind, id')
        .map((row) => ({ ...row, content: JSON.parse(row.content) }));
    expect(together.all('patient')).toHaveLength(2);
    expect(entriesOf(together)).toEqual(entriesOf(apart));
  });

  it('learns the same at once as one by one, however claims repeat each other and whatever their days', async () => {
    const { workspace } = await officeWith({}, otherPayer, { charge: '80', subscriber_city: 'Dover' });
    const { store } = workspace;
    const trees = [1, 2, 3].map((id) => storedClaim(workspace, id).tree);
    const teachings = fc
      .tuple(fc.constantFrom(...trees), fc.constantFrom('', '2020-01-01', '2020-01-02', '2999-01-01'), fc.boolean())
      .map(([tree, day, billsFirstPayer]) => ({ ...teachingOf(tree, [], 'ACME', day), billsFirstPayer }));
    const after = (parts) =>
      store.rehearse(() => {
        for (const table of ['reference_entries', 'reference_terms']) store.run(`DELETE FROM ${table}`);
        for (const part of parts) learnFrom(workspace, part);
        const rows = store.all('SELECT seen, content FROM reference_entries ORDER BY kind, key');
        return rows.map(({ seen, content }) => [seen, JSON.parse(content)]);
      });
    await fc.assert(
      fc.property(fc.array(teachings, { minLength: 3 }), (all) => {
        expect(after([all])).toEqual(after(all.map((each) => [each])));
      }),
      { numRuns: 50 },
    );
  });

  it('adds each patient, provider, payer and fee once', async () => {
    const { all } = await officeWith({}, { subscriber_last_name: 'ALDER ', service_date: '2026-11-17' }, child);
    expect(all('patient').map(({ fields }) => fields.patient_first_name)).toEqual(['ADA', 'KIT']);
    expect(all('provider').map(({ fields }) => fields.provider_npi)).toEqual(['1234567893', '1987654328']);
    expect(all('payer')).toMatchObject([{ fields: { payer_id: 'BRH01', filing_indicator: 'CI' } }]);
    expect(all('fee')).toMatchObject([{ fields: { procedure: '99213', charge: '125.00' }, seen: '2026-11-17' }]);
  });

  it('keeps several coverages, the one last billed first', async () => {
    const { suggest } = await officeWith({}, otherPayer);
    expect(suggest('patient', 'ald').map(({ text }) => text)).toEqual([
      '03/15/1980 · GREEN PLAN G55',
      '03/15/1980 · BLUE RIVER HEALTH 7000000001',
    ]);
    expect(suggest('patient', '7000')[0].text).toContain('BLUE RIVER');
  });

  it('learns no value that has an error, and no half of an address', async () => {
    const { all } = await officeWith(
      {},
      { rendering_npi: '1987654320', subscriber_address: '9 New Rd', subscriber_zip: '212', charge: 'lots' },
      { subscriber_first_name: 'Bo', subscriber_birth_date: '1980-13-45' },
    );
    expect(all('provider').map(({ fields }) => fields.provider_npi)).not.toContain('1987654320');
    expect(all('patient')).toMatchObject([{ fields: { patient_address: '4 ORCHARD LN', patient_zip: '21204' } }]);
    expect(all('fee')).toMatchObject([{ fields: { charge: '125.00' } }]);
  });

  it('follows the latest date of service, whatever the order of the files', async () => {
    const { all } = await officeWith(
      { service_date: '2026-11-20', subscriber_address: '9 New Rd', charge: '130' },
      { service_date: '2025-01-05', charge: '90' },
      { service_date: '2026-11-21', subscriber_address: '9 New Rd', units: '3', charge: '300' },
    );
    expect(all('patient')[0].fields.patient_address).toBe('9 NEW RD');
    expect(all('fee')[0].fields.charge).toBe('130.00');
  });

  it('never overwrites what a clerk saved, but adds a new coverage', async () => {
    const { all, edit, bill } = await officeWith({});
    edit('patient', 'alder', { patient_address: '1 Clerk Way', patient_sex: '' });
    edit('fee', '99213', { charge: '$140' });
    await bill({ service_date: '2026-11-30', ...otherPayer });
    const [{ fields, rows }] = all('patient');
    expect([fields.patient_address, fields.patient_sex, rows.length]).toEqual(['1 CLERK WAY', undefined, 2]);
    expect(all('fee')[0].fields.charge).toBe('140.00');
  });
});

describe('finding', () => {
  it('matches the start of each word, without regard to case, accents or punctuation', async () => {
    const { suggest, edit } = await officeWith({});
    edit('patient', 'alder', { patient_last_name: "O'Néil-Park" });
    for (const typed of ['oneil', "O'NEIL-P", 'on p a', 'ada o', 'oneil park, ada 03/15', '70000']) {
      expect(suggest('patient', typed), typed).toHaveLength(1);
    }
    for (const typed of ['alder', 'neil', 'o z', 'o%z']) expect(suggest('patient', typed), typed).toEqual([]);
  });

  it('takes any text as text', async () => {
    const { suggest, workspace } = await officeWith({});
    const findsNothing = (text) =>
      suggest('patient', `q${text}`).length === 0 &&
      listReferences(workspace, 'patient', { filter: `q${text}` }).total === 0;
    await fc.assert(fc.property(fc.string({ unit: 'binary' }), findsNothing), { seed: 4 });
  });
});

describe('filling', () => {
  it('brings the last provider, place and partner, and nothing clinical', async () => {
    const { pick, edit } = await officeWith({});
    edit('provider', 'quince', { provider_first_name: 'Raymond' });
    const filled = pick('patient', 'alder', 'patient', { withHabits: true });
    expect(filled).toMatchObject({
      subscriber_last_name: 'ALDER',
      patient_last_name: '',
      relationship: '18',
      partner: 'ACME',
    });
    expect(filled).toMatchObject({
      rendering_first_name: 'RAYMOND',
      billing_tax_id: '521234567',
      place_of_service: '11',
    });
    expect(Object.keys(filled).filter((id) => /diagnosis|procedure|service_date/.test(id))).toEqual([]);
    expect(pick('patient', 'alder', 'subscriber')).not.toHaveProperty('rendering_npi');
  });

  it('puts a dependent under the insured', async () => {
    const { pick } = await officeWith(child);
    expect(pick('patient', 'kit', 'subscriber')).toMatchObject({
      patient_first_name: 'KIT',
      subscriber_first_name: 'ADA',
      relationship: '19',
    });
  });

  it("gives a provider the id of the claim's payer, and changes it with the payer", async () => {
    const { pick, edit, follow } = await officeWith({});
    const rows = [
      { payer_id: 'brh01', provider_id_with_payer: 'B-1' },
      { payer_id: 'GRN02', provider_id_with_payer: 'G-2' },
    ];
    edit('provider', 'quince', {}, rows);
    const around = { payer_id: 'BRH01' };
    const form = { ...around, ...pick('provider', 'quince', 'referring', { around }) };
    expect(form).toMatchObject({ referring_npi: '1987654328', referring_id_with_payer: 'B-1', payer_id: 'BRH01' });
    expect(follow(form, { payer_id: 'grn02' })).toEqual({ referring_id_with_payer: 'G-2' });
    expect(follow(form, { payer_id: 'NEW' })).toEqual({ referring_id_with_payer: '' });
    expect(follow({ ...form, referring_id_with_payer: 'MINE' }, { payer_id: 'GRN02' })).toEqual({});
  });

  it('charges the fee for each unit, unless the clerk typed a charge', async () => {
    const { follow, pick } = await officeWith({}, { modifier_1: '26', charge: '40' });
    const line = { procedure: '99213', units: '1', charge: '125.00' };
    expect(follow({ units: '1' }, { procedure: '99213' })).toEqual({ charge: '125.00' });
    expect(follow(line, { units: '2.5' })).toEqual({ charge: '312.50' });
    expect(follow(line, { modifier_1: '26' })).toEqual({ charge: '40.00' });
    expect(follow(line, { modifier_1: '25' })).toEqual({});
    expect(follow(line, { charge: '' })).toEqual({});
    expect(follow({ ...line, charge: '99' }, { units: '2' })).toEqual({});
    expect(pick('fee', '992', 'fee', { around: { units: '2', modifier_1: '25' } })).toEqual({
      procedure: '99213',
      charge: '250.00',
    });
  });
});

describe('keeping by hand', () => {
  it('has a claim field for every field that it declares', () => {
    for (const [name, kind] of Object.entries(referenceKinds)) {
      for (const part of [kind, kind.rows ?? kind])
        expect(fieldsOfPart(name, part).map(({ id }) => id)).toEqual(part.fields);
    }
  });

  it('refuses what a claim would, at the field that mends it', async () => {
    const { workspace } = await officeWith({});
    const fieldsAtFault = (kind, fields, rows = []) =>
      checkReference(workspace, { kind, fields, rows }).findings.map(({ field, line }) =>
        [field, line].join(' ').trim(),
      );
    expect(fieldsAtFault('provider', { provider_npi: '1987654320', provider_tax_id: '12' })).toEqual([
      'provider_last_name',
      'provider_npi',
      'provider_tax_id',
    ]);
    expect(fieldsAtFault('fee', { procedure: 'D1110', charge: 'free' })).toEqual(['charge']);
    expect(fieldsAtFault('fee', { procedure: '99283', revenue_code: '0450', charge: '5' })).toEqual([]);
    expect(fieldsAtFault('fee', { procedure: '992', charge: '5' })).toEqual(['procedure']);
    expect(fieldsAtFault('payer', { payer_name: 'Medicare', payer_id: '12302', filing_indicator: 'MB' })).toEqual([]);
    const patient = { patient_last_name: 'Fir', patient_first_name: 'Al', patient_birth_date: '1/2/60' };
    const coverage = { ...otherPayer, relationship: 'self' };
    expect(fieldsAtFault('patient', patient, [coverage, {}, coverage, { ...otherPayer, member_id: 'G6' }])).toEqual([
      'payer_id 3',
      'relationship 4',
    ]);
    const twin = { kind: 'payer', fields: { payer_name: 'blue river health', payer_id: 'brh01' }, rows: [] };
    expect(faultsOf(checkReference(workspace, twin).findings)).toEqual(['REFS003E payer_name']);
    expect(() => saveReference(workspace, twin)).toThrow('Another payer has the same payer name and payer id.');
  });

  it('refuses a save over a newer change', async () => {
    const { workspace, all, edit } = await officeWith({});
    const stored = referenceDetail(workspace, { kind: 'fee', id: all('fee')[0].id });
    edit('fee', '99213', { charge: '1' });
    expect(() => saveReference(workspace, { kind: 'fee', ...stored, stored })).toThrow(
      'was changed while you had it open',
    );
  });

  it('leaves claims as they are', async () => {
    const { workspace, claim, all, edit, suggest } = await officeWith({});
    const before = claimDetail(workspace, claim('C1').id);
    edit('patient', 'alder', { patient_last_name: 'Birch' });
    deleteReference(workspace, { kind: 'payer', id: all('payer')[0].id });
    expect(suggest('payer', 'blue')).toEqual([]);
    expect(claimDetail(workspace, claim('C1').id)).toEqual(before);
  });
});

describe('drafts', () => {
  it('outlives a save that fails, and ends with one that does not', async () => {
    const { workspace } = await officeWith();
    const form = { fields: { claim_id: 'HALF' }, lines: [] };
    keepDraft(workspace, { key: 'one', patient: '', typed: form });
    expect(() => saveDraftedClaim(workspace, { partnerId: 'NOBODY', form, draft: 'one' })).toThrow('NOBODY');
    expect(listDrafts(workspace, {}).rows).toMatchObject([{ key: 'one', claim: null, typed: form }]);
    expect(listDrafts(workspace, { claim: 1 }).total).toBe(0);
    expect(saveDraftedClaim(workspace, { partnerId: 'ACME', form, draft: 'one' }).status).toBe('invalid');
    expect(listDrafts(workspace, {}).total).toBe(0);
  });
});

it('learns no more than twenty coverages for one patient, and keeps those that it has', async () => {
  const office = await newOffice();
  office.take(
    sheetOf(...Array.from({ length: 30 }, (_, index) => ({ claim_id: `C${index}`, member_id: `M${index}` }))),
  );
  const [{ id }] = listReferences(office.workspace, 'patient', {}).rows;
  const members = referenceDetail(office.workspace, { kind: 'patient', id }).rows.map((row) => row.member_id);
  expect(members).toEqual(Array.from({ length: 20 }, (_, index) => `M${19 - index}`));
  expect(office.statuses()).toEqual(Array(30).fill('ready'));
});
