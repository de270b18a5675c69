import { describe, expect, it } from 'vitest';
import { actOnClaim } from '../../../electron/services/claims/actions.ts';
import { eventsOf } from '../../../electron/services/claims/history.ts';
import { storedClaim } from '../../../electron/services/claims/records.ts';
import { listReferences } from '../../../electron/services/references/search.ts';
import { makeNextClaim } from '../../../electron/services/secondary/make.ts';
import { linkedClaims, nextPayerOffer } from '../../../electron/services/secondary/offer.ts';
import { awaitsNextPayer } from '../../../electron/services/secondary/waiting.ts';
import { claimTypes } from '../../../shared/claims/claim.ts';
import { fieldsOfClaim } from '../../../shared/claims/form.ts';
import { partner } from '../../support/office.ts';
import { practisingOffice } from '../../support/practising.ts';
import { remittance } from '../../support/responses.ts';

const second = {
  payer_name: 'Second Mutual',
  payer_id: 'SEC02',
  filing_indicator: 'CI',
  member_id: 'SM771',
  relationship: 'self',
};
const third = { ...second, payer_name: 'Third Aid', payer_id: 'THR03', member_id: 'TA881' };
const onClaim = {
  ...Object.fromEntries(Object.entries(second).map(([id, text]) => [`other_1_${id}`, text])),
  other_1_sequence: 'S',
  other_1_insured_last_name: 'Marsh',
  other_1_insured_first_name: 'Nell',
};

const passOn = ({ workspace }, id, coverage, anyway) => makeNextClaim(workspace, { ...partner, id, coverage, anyway });
const waiting = ({ workspace }) =>
  workspace.store.all(`SELECT id FROM claims c WHERE ${awaitsNextPayer[0]}`).map(({ id }) => id);
const flat = (text) => text.replaceAll('\n', '');

async function decided(...form) {
  const office = await practisingOffice();
  const id = office.key(...form);
  await office.exchange();
  return { office, id };
}

/** Claim K1 with these lines is sent, and these 835s are posted. */
async function remitted(type, lines, ...files) {
  const office = await practisingOffice();
  const id = office.key(type, {}, ...lines);
  const [sent] = await office.deliver();
  const controls = [...sent.matchAll(/REF\*6R\*(\w+)/g)].map(([, control]) => control);
  files.forEach((claims, index) => {
    const loops = claims.map((claim) => claim.replace(/#(\d)/g, (_, line) => `REF*6R*${controls[line - 1]}`));
    office.take(remittance(`CHK${index}`, ...loops));
  });
  return { office, id };
}

async function secondaryOf(...history) {
  const { office, id } = await remitted(...history);
  const made = passOn(office, id, second);
  expect(made.status, JSON.stringify(made.findings)).toBe('ready');
  return { ...made, text: flat((await office.deliver())[0]) };
}

const patient = 'NM1*QC*1*MARSH*NELL****MI*XQ1001';

describe.each(claimTypes)('the next payer’s %s', (type) => {
  it('is made from the claim’s own other coverage, is paid what was left, and leaves nothing open', async () => {
    const { office, id } = await decided(type, onClaim);
    expect(waiting(office)).toEqual([id]);
    const { id: next } = passOn(office, id);
    expect(waiting(office)).toEqual([]);
    expect(office.byId(id)).toMatchObject({ status: 'paid', paid: 12800, open: 0, patientBalance: 0 });
    expect(office.byId(next)).toMatchObject({ status: 'ready', claimId: 'K1', payerName: 'SECOND MUTUAL', open: 3200 });

    expect(await office.exchange()).toContain('CLP*K1*2*200*32*');
    const sent = flat(office.uploads().find((text) => text.includes('SVD*')));
    expect(sent).toMatch(/SBR\*P\*18\*+CI~AMT\*D\*128~OI\*.*NM1\*PR\*2\*ACME HEALTH\*+PI\*ACME1~REF\*F8\*PC\d+~/);
    expect(sent).toMatch(/SVD\*ACME1\*128\*[^~]+~CAS\*CO\*45\*40~CAS\*PR\*2\*32~DTP\*573\*D8\*20261201~/);
    expect(office.byId(id)).toMatchObject({ paid: 12800, open: 0 });
    expect(office.byId(next)).toMatchObject({ status: 'paid', paid: 3200, adjusted: 16800, open: 0 });
  });

  it('goes on to a third payer with both decisions', async () => {
    const { office, id } = await decided(type);
    const { id: next } = passOn(office, id, { ...second, member_id: 'SM775' });
    await office.exchange();
    // The second payer leaves the whole charge to the patient, who owes only what the first left.
    expect(office.byId(next)).toMatchObject({ status: 'denied', open: 3200, patientBalance: 3200 });
    const last = passOn(office, next, third);
    expect(last).toMatchObject({ rank: 'tertiary', status: 'ready' });
    expect(flat((await office.deliver())[0])).toMatch(
      /SBR\*T.*SBR\*P.*SBR\*S.*SVD\*ACME1\*128.*SVD\*SEC02\*0.*CAS\*PR\*27\*200/,
    );
    expect(
      office
        .claims()
        .map(({ open }) => open)
        .sort(),
    ).toEqual([0, 0, 3200]);
  });
});

describe('the next coverage', () => {
  it('comes from the patient’s file, whose first coverage stays first', async () => {
    const { office, id } = await decided('837P');
    expect(waiting(office)).toEqual([]);
    expect(() => passOn(office, id)).toThrow(/No further coverage is known for MARSH, NELL/);
    office.key('837P', { ...second, claim_id: 'K0' }, { service_date: '1/5/26' });
    expect(waiting(office)).toEqual([id]);
    office.key('837P', { ...third, claim_id: 'K00' }, { service_date: '1/6/26' });
    expect(() => passOn(office, id)).toThrow(/several other coverages: SECOND MUTUAL.*THIRD AID/);
    expect(passOn(office, id, { payer_id: 'thr03' })).toMatchObject({ payer: 'THIRD AID', status: 'ready' });
    expect(listReferences(office.workspace, 'patient', {}).rows[0].rows[0].payer_id).toBe('ACME1');
  });

  it('makes the insured a dependent, and a dependent the insured, with their address', async () => {
    const spouse = { relationship: 'spouse', subscriber_last_name: 'Marsh', subscriber_first_name: 'Otto' };
    const { office, id } = await decided('837P', { prior_authorization: 'AUTH1' });
    const { id: next } = passOn(office, id, { ...second, ...spouse, member_id: 'SM775' });
    const fieldsOf = (claim) => fieldsOfClaim(storedClaim(office.workspace, claim).tree);
    expect(fieldsOf(next)).toMatchObject({
      ...{ subscriber_first_name: 'OTTO', subscriber_birth_date: '', relationship: '01' },
      ...{ patient_first_name: 'NELL', patient_birth_date: '03/15/1980', patient_address: '4 ELM ST' },
      ...{ prior_authorization: '', other_1_relationship: '18' },
    });
    await office.exchange();
    expect(fieldsOf(passOn(office, next, third).id)).toMatchObject({
      ...{ subscriber_first_name: 'NELL', subscriber_address: '4 ELM ST', relationship: '18', patient_last_name: '' },
      ...{ other_2_insured_first_name: 'OTTO', other_2_relationship: '01' },
    });
    expect(flat((await office.deliver())[0])).toMatch(/PI\*ACME1~REF\*G1\*AUTH1~/);
  });

  it('must say why Medicare is second', async () => {
    const { office, id } = await decided('837P');
    const medicare = { ...second, filing_indicator: 'medicare', member_id: '1EG4TE5MK73' };
    expect(() => passOn(office, id, medicare)).toThrow(/why it is not first/);
    passOn(office, id, { ...medicare, medicare_secondary_reason: '12' });
    expect(flat((await office.deliver())[0])).toContain('SBR*S*18***12****MB~');
  });
});

describe('passing a claim on', () => {
  it('is refused before a decision and twice, and is undone by deleting the second claim', async () => {
    const office = await practisingOffice();
    const id = office.key('837P', onClaim);
    expect(() => passOn(office, id)).toThrow(/is ready, so there is no decision/);
    await office.exchange();
    const { id: next } = passOn(office, id);
    expect(() => passOn(office, id)).toThrow(/already been passed on to SECOND MUTUAL/);
    expect(eventsOf(office.workspace, id).at(-1).text).toContain('SECOND MUTUAL');
    expect(eventsOf(office.workspace, next)[0].text).toContain('ACME HEALTH');
    expect(linkedClaims(office.workspace, next)).toMatchObject([{ id, rank: 'primary', passedOn: 3200 }]);

    actOnClaim(office.workspace, { id: next, action: 'delete' });
    expect(office.byId(id)).toMatchObject({ open: 3200, patientBalance: 3200 });
    expect(waiting(office)).toEqual([id]);
    expect(passOn(office, id).status).toBe('ready');
  });

  it('is not offered once the payer has forwarded the claim', async () => {
    const { office, id } = await decided('837P', { ...onClaim, member_id: 'XQ1001X' });
    expect(waiting(office)).toEqual([]);
    expect(office.byId(id)).toMatchObject({ isPassable: false, status: 'paid', open: 3200 });
    expect(() => passOn(office, id)).toThrow(/already forwarded claim K1/);
    expect(() => nextPayerOffer(office.workspace, id)).toThrow(/already forwarded claim K1/);
    expect(nextPayerOffer(office.workspace, id, true).coverages).toMatchObject([{ fields: { payer_id: 'SEC02' } }]);
    expect(passOn(office, id, {}, true).status).toBe('ready');
  });

  it('leaves the next payer’s 835 to the second claim, even with one member id and no lines', async () => {
    const { office, id } = await decided('837P');
    const { id: next } = passOn(office, id, { ...second, member_id: 'XQ1001' });
    await office.deliver();
    office.take(remittance('CHK9', `CLP*K1*2*200*32**12*OTHER1~CAS*OA*23*168~${patient}`));
    expect([office.byId(id).paid, office.byId(next).paid]).toEqual([12800, 3200]);
  });
});

describe('the earlier payer’s decision', () => {
  it('is the one that stands after a reversal', async () => {
    const paid = (sign, amount, outcome, number) =>
      `CLP*K1*${outcome}*${sign * 200}*${sign * amount}**12*${number}~CAS*PR*1*${sign * (200 - amount)}~${patient}`;
    const { text } = await secondaryOf(
      '837P',
      [{}],
      [paid(1, 50, 1, 'OLD')],
      [paid(-1, 50, 22, 'OLD'), paid(1, 90, 1, 'NEW')],
    );
    expect(text).toMatch(/CAS\*PR\*1\*110~AMT\*D\*90~.*DTP\*573\*D8\*20261210~REF\*F8\*NEW~/);
  });

  it('keeps inpatient details, and packs a group’s reasons six to a segment', async () => {
    const adjustments = [45, 59, 70, 45, 131, 144, 161, 253].map((reason) => `CAS*CO*${reason}*5`).join('~');
    const { text } = await secondaryOf(
      '837I',
      [{}],
      [`CLP*K1*1*200*150*10*12*N1~${adjustments}~CAS*PR*1*10*1~${patient}~MIA*0***150*MA01`],
    );
    expect(text).toContain('CAS*CO*45*10**59*5**70*5**131*5**144*5**161*5~CAS*CO*253*5~CAS*PR*1*10*1~AMT*D*150~');
    expect(text).toContain('~MIA*0***150*MA01~');
  });

  it('keeps adjustments on the claim beside those on a split line', async () => {
    const { text } = await secondaryOf(
      '837P',
      [{ units: '2' }],
      [
        `CLP*K1*1*200*70*10*12*N1~CAS*PR*3*10~${patient}~MOA***MA01
       SVC*HC:99213*100*80**1**2~CAS*CO*45*20~#1~SVC*HC:99213*100*0**1**2~CAS*CO*151*100~#1`,
      ],
    );
    expect(text).toMatch(/CAS\*PR\*3\*10~AMT\*D\*70~OI[^~]+~MOA\*\*\*MA01~/);
    expect(text).toMatch(
      /SVD\*ACME1\*80\*HC:99213\*\*1~CAS\*CO\*45\*20~DTP[^~]+~SVD\*ACME1\*0\*HC:99213\*\*1~CAS\*CO\*151\*100~/,
    );
  });

  const twoLines = [
    { procedure: '82465', charge: '100' },
    { procedure: '84478', charge: '100' },
  ];

  it('points a bundled line at the one that was paid, without control numbers', async () => {
    const { text } = await secondaryOf('837P', twoLines, [
      `CLP*K1*1*200*100*20*12*N1~${patient}~SVC*HC:80061*100*0**0*HC:84478~CAS*OA*97*100
       SVC*HC:80061*100*100**1*HC:82465~CAS*OA*94*-100~CAS*CO*45*80~CAS*PR*2*20`,
    ]);
    expect(text).toMatch(
      /HC:82465.*SVD\*ACME1\*100\*HC:80061\*\*1~CAS\*OA\*94\*-100.*HC:84478.*SVD\*ACME1\*0\*HC:80061\*\*0\*1~/,
    );
  });

  it('waits for every part of a split claim', async () => {
    const part = (line, code) => [
      `CLP*K1*1*100*80*20*12*N${line}~${patient}~SVC*HC:${code}*100*80~CAS*PR*2*20~#${line}`,
    ];
    const { office, id } = await remitted('837P', twoLines, part(1, '82465'));
    expect(() => passOn(office, id, second)).toThrow(/only 100.00 of the 200.00/);
    const { text } = await secondaryOf('837P', twoLines, part(1, '82465'), part(2, '84478'));
    expect(text).toMatch(/AMT\*D\*160~.*SVD\*ACME1\*80\*HC:82465.*SVD\*ACME1\*80\*HC:84478/);
  });

  it('goes at claim level, with a warning, when its lines are not the claim’s', async () => {
    const { text, findings } = await secondaryOf('837P', twoLines, [
      `CLP*K1*1*200*150*50*12*N1~${patient}~SVC*HC:80061*200*150~CAS*PR*1*50`,
    ]);
    expect(findings.map(({ id }) => id)).toEqual(['NEXT011W']);
    expect(text).toContain('CAS*PR*1*50~AMT*D*150~');
    expect(text).not.toContain('SVD');
  });
});
