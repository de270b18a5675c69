import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkClaim } from '../../../shared/claims/check.ts';
import { claimFromForm, formOfClaim } from '../../../shared/claims/form.ts';
import { claimsInFile } from '../../../shared/claims/split.ts';
import { validateX12 } from '../../../shared/x12/validate.ts';
import { batchOf, bytesOf, caseClaims, claimsIn, edited, segmentsOf, today } from '../../support/claims.ts';
import { caseText, corpusFolder, hasCorpus } from '../../support/files.ts';
import { plain } from '../x12/samples.ts';

const good = caseClaims().slice(0, 4);
const [own] = good;
const saved = (claim) => claimFromForm(formOfClaim(claim), claim);
const sent = (claims, start) => segmentsOf(batchOf(claims).text).filter((segment) => segment.startsWith(start));

describe('a batch of A1001 to A1004', () => {
  const batch = batchOf(good);

  it('passes the validator', () => expect(validateX12([bytesOf(batch.text)])).toEqual([]));

  it('has one billing provider, and a patient level for the child alone', () => {
    expect(sent(good, 'HL')).toEqual([
      'HL*1**20*1',
      'HL*2*1*22*0',
      'HL*3*1*22*1',
      'HL*4*3*23*0',
      'HL*5*1*22*0',
      'HL*6*1*22*0',
    ]);
  });

  it("gives each claim's range of segments", () => {
    const set = segmentsOf(batch.text).slice(2);
    expect(batch.control).toBe('0001');
    expect(batch.claims.map(({ first, last }) => [set[first - 1], set[last - 1]])).toEqual([
      ['HL*1**20*1', 'REF*6R*C1L2'],
      ['HL*3*1*22*1', 'REF*6R*C2L1'],
      ['HL*5*1*22*0', 'REF*6R*C3L1'],
      ['HL*6*1*22*0', 'REF*6R*C4L1'],
    ]);
  });

  it('gives each claim as it was sent, and leaves the stored ones alone', () => {
    expect(batch.claims.map(({ tree }) => formOfClaim(tree))).toEqual(claimsIn(batch.text).map(formOfClaim));
    expect(good).toEqual(caseClaims().slice(0, 4));
  });
});

describe('providers', () => {
  it('share a level only with an identical neighbour', () => {
    const other = edited(own, { billing_address_2: 'Suite 2' });
    const [imported] = claimsIn(caseText('clean.837'));
    expect(sent([own, imported, other, own], 'NM1*85')).toHaveLength(3);
  });

  it('are not repeated as the rendering provider, whose specialty is kept', () => {
    const solo = edited(own, { rendering_npi: '1234567893', rendering_taxonomy: '207R00000X', billing_taxonomy: '' });
    expect(sent([solo], 'NM1*82')).toEqual([]);
    expect(sent([solo], 'PRV')).toEqual(['PRV*BI*PXC*207R00000X']);
  });

  it('are not repeated as the facility', () => {
    const atOffice = edited(own, {
      facility_name: 'Lakeside',
      facility_address: '12 Harbor St.',
      facility_city: 'Baltimore',
      facility_state: 'MD',
      facility_zip: '21201',
    });
    expect(sent([atOffice], 'NM1*77')).toEqual([]);
    expect(sent([edited(atOffice, { facility_address: '14 Harbor St' })], 'NM1*77')).toHaveLength(1);
    expect(sent([edited(atOffice, { facility_npi: '1111111112' })], 'NM1*77')).toHaveLength(1);
  });
});

it('never gives a new line the control number of one that was sent before', () => {
  const [{ tree }] = batchOf([own]).claims;
  const { fields, lines } = formOfClaim(tree);
  const claim = claimFromForm({ fields, lines: [{ fields: lines[0].fields }, ...lines] }, tree);
  expect(sent([claim], 'REF*6R')).toEqual(['REF*6R*C1L4', 'REF*6R*C1L1', 'REF*6R*C1L2']);
});

it("keeps a clerk's delimiters and line breaks as text", () => {
  const hostile = 'a*b~c:d^e\nf\x1fg\x1eh';
  const claim = edited(own, { subscriber_last_name: hostile, claim_note: '~IEA*1*1~' }, { line_description: hostile });
  const { text } = batchOf([claim]);
  const { fields, lines } = formOfClaim(claimsIn(text)[0]);
  expect(validateX12([bytesOf(text)])).toEqual([]);
  expect([fields.subscriber_last_name, fields.claim_note, lines[0].fields.line_description]).toEqual([
    'A B C D E F G H',
    'IEA 1 1',
    'A B C D E F G H',
  ]);
});

describe('an imported 837', () => {
  it('goes through the form and out again byte for byte', () => {
    expect(batchOf(claimsIn(caseText('clean.837')).map(saved)).text).toBe(caseText('clean.837'));
  });

  it('keeps what no field shows through an edit', () => {
    const file = caseText('clean.837')
      .replace('ALDER*ADA****MI', 'Alder*Ada***Jr*MI')
      .replace('HI*ABK:I10*ABF:E119~\n', 'REF*EA*CHART9~\nHI*ABK:I10*ABF:E119~\nHI*BG:A1~\n')
      .replace('*125*UN*1***1:2', '*125*MJ*30***1:2**Y');
    const [claim] = claimsIn(file);
    const changed = edited(claim, { subscriber_first_name: 'Ida', diagnosis_2: 'R05.9' }, { anesthesia_minutes: '45' });
    expect(sent([changed], '')).toEqual(
      sent([claim], '').map((text) => text.replace('*Ada*', '*IDA*').replace('E119', 'R059').replace('*30*', '*45*')),
    );
    expect(sent([changed], '')).toEqual(
      expect.arrayContaining([
        'NM1*IL*1*Alder*IDA***Jr*MI*7000000001',
        'REF*EA*CHART9',
        'HI*BG:A1',
        'SV1*HC:99213*125*MJ*45***1:2**Y',
      ]),
    );
  });

  it('is split into claims that each have their own subscriber and patient', () => {
    const [, childs] = good;
    const text = batchOf([childs]).text;
    const patient = text.slice(text.indexOf('HL*3'), text.lastIndexOf('SE*'));
    const sibling = patient.replace('HL*3', 'HL*4').replace('PIA', 'TOM').replace('A1002', 'A1009');
    const people = claimsIn(text.replace(patient, patient + sibling)).map((claim) => formOfClaim(claim).fields);
    expect(people).toMatchObject([
      { claim_id: 'A1002', subscriber_first_name: 'BEN', patient_first_name: 'PIA' },
      { claim_id: 'A1009', subscriber_first_name: 'BEN', patient_first_name: 'TOM' },
    ]);
  });

  it.skipIf(!hasCorpus)('of the public corpus is unchanged by the form, unless saving mends it', () => {
    const isMendedBySaving = ({ element, id, field }) =>
      ['CLM02', 'SBR02'].includes(element) || id === 'ENTR007E' || (id === 'ENTR001E' && field === 'procedure');
    const folder = join(corpusFolder, '837p');
    const claims = readdirSync(folder)
      .flatMap((name) => [...claimsInFile([readFileSync(join(folder, name))])])
      .filter(({ type }) => type === undefined)
      .filter((claim) => !checkClaim(claim, today).some(isMendedBySaving));
    expect(claims.length).toBeGreaterThan(40);
    expect(claims.map(saved).map(plain)).toEqual(claims.map(plain));
  });
});
