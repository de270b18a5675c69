import { describe, expect, it } from 'vitest';
import { checkClaim } from '../../../shared/claims/check.ts';
import { claimTypes } from '../../../shared/claims/claim.ts';
import { claimFromForm, formOfClaim } from '../../../shared/claims/form.ts';
import { claimKinds } from '../../../shared/claims/kinds.ts';
import { summarizeClaim } from '../../../shared/claims/summary.ts';
import { COMPONENT } from '../../../shared/x12/tree.ts';
import { edited, today } from '../../support/claims.ts';
import { keyed } from '../../support/forms.ts';

const written = (loop) => [
  ...loop.segments.map((segment) => segment.join('*').replaceAll(COMPONENT, ':')),
  ...loop.loops.flatMap(written),
];
const faultyFields = (claim) => checkClaim(claim, today).map(({ field, line }) => (line ? `${field} ${line}` : field));

function expectSound(claim, ...segments) {
  expect(checkClaim(claim, today)).toEqual([]);
  expect(written(claim)).toEqual(expect.arrayContaining(segments));
}

const otherPayer = (number, sequence, more) =>
  Object.fromEntries(
    Object.entries({
      payer_name: 'Birch Mutual',
      payer_id: `BIRCH${number}`,
      sequence,
      member_id: 'B77',
      insured_last_name: 'Marsh',
      relationship: 'spouse',
      paid: '120',
      paid_date: '11/25/26',
      ...more,
    }).map(([id, value]) => [`other_${number}_${id}`, value]),
  );

describe.each(claimTypes)('an %s claim', (type) => {
  const secondary = { payer_sequence: 'secondary', ...otherPayer(1, 'P') };
  const unpaid = 'co45 $50, PR-2 20.00; PR 1 10';

  it('is sound with only the ordinary fields, and has a date and a total', () => {
    expectSound(keyed(type));
    expect(summarizeClaim(keyed(type))).toMatchObject({ serviceDate: '2026-11-16', charged: 20000 });
  });

  it('reads "medicare" as the part that pays such a claim', () => {
    expect(formOfClaim(keyed(type, { filing_indicator: 'medicare' })).fields.filing_indicator).toBe(
      type === '837I' ? 'MA' : 'MB',
    );
  });

  it("balances with another payer's payment of the whole claim", () => {
    const claim = keyed(type, { ...secondary, other_1_adjustments: unpaid });
    expectSound(
      claim,
      'SBR*P*01',
      'CAS*CO*45*50',
      'CAS*PR*2*20**1*10',
      'AMT*D*120',
      'OI***Y***Y',
      'DTP*573*D8*20261125',
    );
    expect(formOfClaim(claim).fields.other_1_adjustments).toBe('CO-45 50.00, PR-2 20.00, PR-1 10.00');
    expect(faultyFields(edited(claim, { other_1_paid: '121' }))).toEqual(['other_1_paid']);
  });

  it('balances with its payment of a line, whose payer, service and date need no typing', () => {
    const claim = keyed(type, secondary, { other_1_line_paid: '120', other_1_line_adjustments: unpaid });
    const payment = { '837P': 'HC:99213**1', '837I': 'HC:G0463*0510*1', '837D': 'AD:D1110**1' }[type];
    expectSound(claim, `SVD*BIRCH1*120*${payment}`, 'DTP*573*D8*20261125');
    expect(faultyFields(edited(claim, {}, { other_1_line_paid: '1' }))).toEqual(['other_1_line_paid 1']);
    expect(written(edited(claim, {}, { procedure: 'D0120' })).join()).toMatch(/SVD\*BIRCH1\*120\*..:D0120/);
  });

  it("tells the second other payer's faults from the first's, and loses a payer whose fields are cleared", () => {
    const second = otherPayer(2, 'S', { paid: '30', adjustments: 'OA-23 170' });
    const claim = keyed(type, { ...secondary, other_1_adjustments: unpaid, ...second, payer_sequence: 'T' });
    expectSound(claim, 'SBR*S*01');
    expect(faultyFields(edited(claim, { other_2_paid: '31' }))).toEqual(['other_2_paid']);
    expect(faultyFields(edited(claim, { other_2_paid_date: '' }))).toEqual(['other_2_paid_date']);
    const cleared = Object.fromEntries(Object.keys(second).map((id) => [id, '']));
    expect(written(edited(claim, cleared)).join()).not.toMatch(/BIRCH2|SBR\*S/);
  });

  it("carries attachments, a note, authorizations and the payer's own provider id", () => {
    const fields = {
      attachment_1_kind: 'OZ',
      attachment_1_sent_by: 'AA',
      attachment_2_kind: 'RB',
      attachment_2_sent_by: 'BM',
      attachment_2_number: 'X9',
      claim_note: 'see films',
      prior_authorization: 'PA1',
      referral_number: 'R1',
      billing_id_with_payer: 'G55',
    };
    expectSound(
      keyed(type, fields),
      'PWK*OZ*AA',
      'PWK*RB*BM***AC*X9',
      'NTE*ADD*SEE FILMS',
      'REF*G1*PA1',
      'REF*9F*R1',
      'REF*G2*G55',
    );
    expect(faultyFields(keyed(type, { ...fields, attachment_2_number: '' }))).toEqual(['attachment_2_number']);
  });
});

describe('a professional claim', () => {
  const drug = (ndc) => keyed('837P', {}, { ndc, ndc_quantity: '2.5', ndc_unit: 'ml' });

  it.each([
    ['0002-7510-01', '00002751001'],
    ['50242-040-62', '50242004062'],
    ['60575-4112-1', '60575411201'],
    ['60575-4112-01', '60575411201'],
    ['00002751001', '00002751001'],
  ])('sends the drug code %s as %s', (typed, sent) => expectSound(drug(typed), `LIN**N4*${sent}`, 'CTP****2.5*ML'));

  it.each(['0002751001', '0002-751-01'])('does not guess where the zero of %s belongs', (typed) => {
    expect(checkClaim(drug(typed), today)).toMatchObject([{ id: 'ENTR014E', field: 'ndc', line: 1 }]);
  });

  it('sends anesthesia minutes in place of units, until they are cleared', () => {
    const claim = keyed('837P', {}, { procedure: '00790', anesthesia_minutes: '95' });
    expectSound(claim, 'SV1*HC:00790*200*MJ*95***1');
    expectSound(edited(claim, {}, { anesthesia_minutes: '', units: '2' }), 'SV1*HC:00790*200*UN*2***1');
  });

  it('describes an ambulance trip', () => {
    const trip = {
      place_of_service: '41',
      ambulance_reason: 'A',
      ambulance_miles: '12',
      ambulance_condition_1: '04',
      pickup_address: '4 Elm St',
      pickup_city: 'Towson',
      pickup_state: 'MD',
      pickup_zip: '21204',
    };
    expectSound(keyed('837P', trip), 'CR1****A*DH*12', 'CRC*07*Y*04', 'NM1*PW*2');
  });
});

describe('an institutional claim', () => {
  const stay = {
    type_of_bill: '111',
    statement_from: '11/14/26',
    statement_to: '11/16/26',
    admission_date: '11/14/26',
    admission_hour: '2:30 pm',
    discharge_hour: '9',
    diagnosis_1: 'K35.80',
    diagnosis_1_poa: 'yes',
    diagnosis_2: 'I10',
    diagnosis_2_poa: 'Y',
    diagnosis_3: 'Z79.4',
    diagnosis_3_poa: '1',
    admitting_diagnosis: 'R10.9',
    drg: '343',
    principal_procedure: '0DTJ4ZZ',
    principal_procedure_date: '11/14/26',
    operating_last_name: 'Quince',
    operating_npi: '1987654328',
    condition_code_1: '2',
    occurrence_code_1: '11',
    occurrence_date_1: '11/13/26',
    span_code_1: '71',
    span_from_1: '10/1/26',
    span_to_1: '10/3/26',
    value_code_1: '80',
    value_amount_1: '2',
  };
  const room = { revenue_code: '0120', procedure: '', units: '2', unit_kind: 'days' };

  it('carries a whole stay', () => {
    expectSound(
      keyed('837I', stay, room),
      'CLM*K1*200***11:A:1**A*Y*Y',
      'DTP*434*RD8*20261114-20261116',
      'DTP*435*DT*202611141430',
      'DTP*096*TM*0900',
      'CL1*3*1*01',
      'HI*ABK:K3580:::::::Y',
      'HI*ABF:I10:::::::Y*ABF:Z794',
      'HI*ABJ:R109',
      'HI*DR:343',
      'HI*BBR:0DTJ4ZZ:D8:20261114',
      'HI*BG:02',
      'HI*BH:11:D8:20261113',
      'HI*BI:71:RD8:20261001-20261003',
      'HI*BE:80:::2',
      'SV2*0120**200*DA*2',
    );
  });

  it.each([
    [{ admission_hour: '25' }, 'admission_hour'],
    [{ discharge_hour: '' }, 'discharge_hour'],
    [{ type_of_bill: '1311' }, 'type_of_bill'],
    [{ diagnosis_2: '', diagnosis_2_poa: '' }, 'diagnosis_2'],
    [{ diagnosis_2_poa: '' }, 'diagnosis_2_poa'],
    [{ admitting_diagnosis: '' }, 'admitting_diagnosis'],
    [{ occurrence_date_1: '' }, 'occurrence_date_1'],
    [{ value_code_1: '' }, 'value_code_1'],
    [{ attending_last_name: '', attending_npi: '' }, 'attending_last_name'],
  ])('with %j has its one finding on %s', (change, field) => {
    expect(faultyFields(edited(keyed('837I', stay, room), change))).toEqual([field]);
  });

  it('starts a second segment for the thirteenth other diagnosis', () => {
    const codes = Array.from({ length: 13 }, (_, index) => [`diagnosis_${index + 2}`, `Z${10 + index}`]);
    expect(written(keyed('837I', Object.fromEntries(codes)))).toContain('HI*ABF:Z22');
  });

  it('is made a replacement by its type of bill or by its frequency', () => {
    for (const change of [{ type_of_bill: '0137' }, { claim_frequency: '7' }]) {
      const claim = edited(keyed('837I'), change);
      expect(formOfClaim(claim).fields).toMatchObject({ type_of_bill: '0137', claim_frequency: '7' });
      expect(faultyFields(claim)).toEqual(['payer_claim_number']);
    }
  });
});

describe('a dental claim', () => {
  it('names teeth, surfaces, areas, missing teeth and a prosthesis', () => {
    const lines = [
      { procedure: 'D2393', tooth: '#3', surfaces: 'mod' },
      { procedure: 'D4341', oral_cavity: 'UR' },
      { procedure: 'D5213', tooth: '4, 5', prosthesis: 'replacement', prior_placement_date: '1/5/15' },
    ];
    expectSound(
      keyed('837D', { missing_teeth: '4 5', teeth_to_extract: '32' }, ...lines),
      'TOO*JP*3*M:O:D',
      'SV3*AD:D4341*200**10',
      'TOO*JP*4',
      'TOO*JP*5',
      'SV3*AD:D5213*200***R',
      'DTP*441*D8*20150105',
      'DN2*4*M****JP',
      'DN2*32*E****JP',
    );
  });

  it('describes orthodontics, and asks for a predetermination without dates', () => {
    const claim = keyed(
      '837D',
      { predetermination: 'yes', orthodontic_months: '24' },
      { procedure: 'D8080', service_date: '' },
    );
    expectSound(claim, 'DN1*24', 'CLM*K1*200***11:B:1*Y*A*Y*Y**********PB');
    expect(written(edited(claim, { predetermination: 'no' }))).toContain('CLM*K1*200***11:B:1*Y*A*Y*Y');
  });

  it.each([
    [{ procedure: 'D2391' }, 'tooth 1'],
    [{ procedure: 'D7140', tooth: '3 99' }, 'tooth 1'],
    [{ procedure: 'D2391', tooth: '3', surfaces: 'X' }, 'surfaces 1'],
    [{ prosthesis: 'R' }, 'prior_placement_date 1'],
  ])('with the line %j has its one finding on %s', (line, field) => {
    expect(faultyFields(keyed('837D', {}, line))).toEqual([field]);
  });
});

it.each([
  [/diagnosis|external_cause/, ['Diagnoses', 'More codes']],
  [/^(occurrence|span)_/, ['Occurrences']],
  [/^condition_code/, ['More codes']],
  [/^(attending|rendering|referring)_/, ['Providers']],
])('the institutional form has %s on the pages named for them', (kind, titles) => {
  const { pages } = claimKinds['837I'];
  const holding = pages.filter(({ sections }) => sections.some(({ fields }) => fields.some(({ id }) => kind.test(id))));
  expect(holding.map(({ title }) => title)).toEqual(titles);
});

it('fills in who paid a line when that payer gets its id, and never guesses another payer', () => {
  const payers = { other_1_payer_name: 'First', other_2_payer_name: 'Second' };
  const paidBy = (claim, fields) => {
    const form = formOfClaim(claim);
    const saved = claimFromForm({ ...form, fields: { ...form.fields, ...fields } }, claim, today);
    return formOfClaim(saved).lines[0].fields.other_1_line_payer_id;
  };
  expect(paidBy(keyed('837I', payers, { other_1_line_paid: '5' }), { other_1_payer_id: 'A1' })).toBe('A1');
  const bySecond = keyed('837I', { ...payers, other_1_payer_id: 'A1' }, { other_2_line_paid: '5' });
  expect(paidBy(bySecond, { other_2_payer_id: 'B2' })).toBe('');
});
