import { describe, expect, it } from 'vitest';
import { readX12 } from '../../../shared/x12/read.ts';
import { caseBytes } from '../../support/files.ts';
import { transactionOf } from '../../support/transactions.ts';
import { readRemittance } from '../../support/remittance.ts';

const readCase = (name) => readRemittance(readX12(caseBytes(name)).transactions[0]);
const paying = (amount, details) =>
  readRemittance(
    transactionOf(
      '835',
      `BPR*I*${amount}*C*CHK~TRN*1*T1*1529876543~DTM*405*20261210~N1*PR*BLUE RIVER~N1*PE*LAKESIDE~LX*1~${details}`,
    ),
  );

describe('reading a remittance', () => {
  it('reads the payment, its claims and their lines', () => {
    const remittance = readCase('remit-2.835');
    expect(remittance).toMatchObject({
      trace: 'CHK1002',
      payer: 'BLUE RIVER HEALTH',
      payerId: 'BRH01',
      payee: 'LAKESIDE FAMILY PRACTICE',
      date: '2026-12-17',
      method: 'Check',
      amount: 1555,
      providerAdjustments: [{ code: 'L6', text: 'Interest', reference: 'INTEREST', amount: -125 }],
      gap: 0,
      balanced: true,
    });
    expect(remittance.claims[1]).toMatchObject({
      claimId: 'A1001',
      outcome: { code: '1', text: 'Processed as primary' },
      payerClaimId: 'ICNA1001',
      patient: { lastName: 'ALDER', firstName: 'ADA' },
      memberId: '7000000001',
      serviceDate: '2026-11-16',
      charged: 14300,
      paid: 10010,
      patientResponsibility: 1430,
      lines: [
        { procedure: '99213', paid: 8750, adjustments: [{ code: 'CO-45' }, { code: 'PR-2', amount: 1250 }] },
        { procedure: '36415', paid: 1260 },
      ],
    });
  });

  it("works out the patient's share of a reversal, which leaves it out", () => {
    expect(readCase('remit-2.835').claims[0]).toMatchObject({ paid: -8580, patientResponsibility: -1430 });
  });

  it('words a denial', () => {
    const denied = readCase('remit-1.835').claims.find(({ claimId }) => claimId === 'A1003');
    expect([denied, ...denied.lines].flatMap(({ adjustments }) => adjustments)).toMatchObject([
      { code: 'CO-50', text: 'The payer does not find the service medically necessary', amount: 6610 },
    ]);
  });

  it('reads all six adjustments of a CAS and of a PLB', () => {
    const { claims, providerAdjustments, balanced } = paying(
      58,
      `CLP*A1*1*100*79~CAS*CO*45*1**59*2**97*3**131*4**144*5**253*6
       PLB*1234567893*20261231*WO:A*1*FB:B*2*L6*3*IR*4*CS*5*72:F*6`,
    );
    expect(claims[0].adjustments.map(({ reason }) => reason)).toEqual(['45', '59', '97', '131', '144', '253']);
    expect(providerAdjustments.map(({ amount }) => amount)).toEqual([100, 200, 300, 400, 500, 600]);
    expect(balanced).toBe(true);
  });

  it('reads inpatient, outpatient and line remarks', () => {
    const [inpatient, outpatient] = paying(
      20,
      `CLP*A1*1*10*10~MIA*0****MA01${'*'.repeat(15)}N1*N2*N3*N4
       CLP*A2*1*10*10~MOA***MA01*MA18*N1*N2*N999~SVC*HC:99213*10*10~LQ*HE*M15~LQ*HE*N130`,
    ).claims;
    const codes = ({ remarks }) => remarks.map(({ code }) => code).join(' ');
    expect([inpatient, outpatient, outpatient.lines[0]].map(codes)).toEqual([
      'MA01 N1 N2 N3 N4',
      'MA01 MA18 N1 N2 N999',
      'M15 N130',
    ]);
    expect(outpatient.remarks.at(-1).text).toBe('Remark N999, for which Claimdesk has no wording');
  });

  it("reads a line's details, and the subscriber's id for a dependent", () => {
    const [claim] = paying(
      20,
      `CLP*A1*1*20*20~NM1*QC*1*ALDER*BO****MI*02~NM1*IL*1*ALDER*ADA****MI*7001~DTM*232*20261105
       SVC*HC:99213:25:95*10*10**2~DTM*150*20261103~DTM*151*20261104~REF*6R*L1~AMT*B6*10~SVC*HC:36415*10*10`,
    ).claims;
    expect(claim).toMatchObject({ patient: { firstName: 'BO' }, memberId: '7001', serviceDate: '2026-11-03' });
    expect(claim.lines).toMatchObject([
      { modifiers: ['25', '95'], units: '2', controlNumber: 'L1', allowed: 1000, serviceDate: '2026-11-03' },
      { modifiers: [], units: '1', allowed: undefined, serviceDate: '2026-11-05' },
    ]);
  });

  it('falls back on the production date and the id in the trace', () => {
    expect(paying(0, '')).toMatchObject({ date: '2026-12-10', payerId: '1529876543', claims: [], balanced: true });
  });

  it.each([
    ['line', 80, 'CLP*A1*1*100*80~SVC*HC:99213*100*75~CAS*CO*45*20', [0, 0, 500]],
    ['claim', 80, 'CLP*A1*1*110*80~SVC*HC:99213*100*80~CAS*CO*45*20', [0, 1000, 0]],
    ['payment', 70, 'CLP*A1*1*100*80~SVC*HC:99213*100*80~CAS*CO*45*20', [1000, 0, 0]],
  ])('shows a gap in the %s there alone', (_, amount, details, gaps) => {
    const { gap, claims, balanced } = paying(amount, details);
    expect([gap, claims[0].gap, claims[0].lines[0].gap]).toEqual(gaps);
    expect(balanced).toBe(false);
  });

  it.each([
    ['11*1~SVC*HC:99213*0*0', 'Office'],
    ['11*1~SVC*AD:D0120*0*0', 'Office'],
    ['13*1~SVC*HC:99213*0*0*0510', 'Hospital visit'],
    ['13*1~SVC*NU:0510*0*0', 'Hospital visit'],
    ['11*1**470', 'Hospital stay'],
    ['11*1~MIA*3', 'Hospital stay'],
    ['11*1', 'Office; on a UB-04, Hospital stay'],
    ['20*1', 'Urgent care'],
    ['85*1~SVC*HC:99213*0*0', 'Critical access hospital'],
    ['98*1', undefined],
  ])('keeps the code of a place, and names it by the kind of claim: %s', (rest, meaning) => {
    const [, place, frequency] = paying(0, `CLP*A1*1*0*0**12*P1*${rest}`).claims[0].particulars;
    expect(place).toEqual({ label: 'Place of service or facility type', text: rest.slice(0, 2), meaning });
    expect(frequency).toMatchObject({ text: '1', meaning: 'Original' });
  });

  it('takes an amount that is left out for zero', () => {
    expect(paying(0, 'CLP*A1*4*10~CAS*CO*50*10')).toMatchObject({ claims: [{ paid: 0 }], balanced: true });
  });

  it.each([
    ['X', 'CLP*A1*1*0*0'],
    [0, 'CLP*A1*1*X*0'],
    [0, 'CLP*A1*1*0*0~CAS*CO*45*X'],
    [0, 'CLP*A1*1*0*0~PLB*1234567893*20261231*WO*X'],
  ])('does not call a payment of %s with %s balanced', (amount, details) => {
    expect(paying(amount, details)).toMatchObject({ gap: 0, balanced: false });
  });
});
