import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readClaimAcknowledgment, readGroupAcknowledgment } from '../../../shared/acknowledgments/read.ts';
import { answerFile } from '../../../electron/practice/answers.ts';
import { practiceOffice, practiceProfile, sampleClaimSheet } from '../../../electron/practice/samples.ts';
import { writeClaimBatch } from '../../../shared/claims/batch.ts';
import { checkClaim } from '../../../shared/claims/check.ts';
import { standardDefaults } from '../../../shared/claims/fields.ts';
import { claimsFromSheet } from '../../../shared/claims/sheet.ts';
import { summarizeClaim } from '../../../shared/claims/summary.ts';
import { inquiryOfClaim } from '../../../shared/inquiries/inquiry.ts';
import { isError } from '../../../shared/messages/finding.ts';
import { officeSchema } from '../../../shared/partners/office.ts';
import { profileSchema } from '../../../shared/partners/profile.ts';
import { decimalAmount } from '../../../shared/values/money.ts';
import { usualDelimiters } from '../../../shared/x12/envelope.ts';
import { readX12 } from '../../../shared/x12/read.ts';
import { summarizeX12 } from '../../../shared/x12/summary.ts';
import { validateX12 } from '../../../shared/x12/validate.ts';
import { caseText } from '../../support/files.ts';
import { writeInquiryBatch } from '../../support/inquiries.ts';

const today = '2026-12-01';
const stamp = { day: today, time: '0900' };
const party = (id) => ({ qualifier: 'ZZ', id, applicationId: id });
const envelope = {
  sender: party('OFFICE'),
  receiver: party('PAYER'),
  mode: 'test',
  stamp,
  interchangeControl: 7,
  groupControl: 8,
  asksForReceipt: false,
  delimiters: usualDelimiters,
  lineBreaks: false,
};

const claimsOf = (sheet) => claimsFromSheet(Buffer.from(sheet), standardDefaults).claims.map(({ tree }) => tree);
const errorsOf = (claim, day = today) => checkClaim(claim, day).filter(isError);

function batchOf(sheet) {
  const ready = claimsOf(sheet).filter((claim) => errorsOf(claim).length === 0);
  const claims = ready.map((tree, index) => ({ tree, linePrefix: `C${index}` }));
  return writeClaimBatch(
    { envelope, profile: practiceProfile, type: '837P', sets: [{ reference: 'BATCH9', claims }] },
    () => undefined,
  ).text;
}

/** Every X12 answer is checked against its guide on the way. */
function answersTo(text) {
  let number = 0;
  const answers = answerFile(Buffer.from(text), { stamp, nextNumber: () => ++number, ledger: [] });
  for (const answer of answers.filter(({ name }) => !name.endsWith('.txt'))) {
    expect(validateX12([Buffer.from(answer.text)]), answer.text).toEqual([]);
  }
  return answers;
}

const kindsOf = (answers) => answers.map(({ name }) => name.slice(-3));
const setOf = (answer) => readX12(Buffer.from(answer.text)).transactions[0];
const linesOf = (answer, pattern) => answer.text.split('~\n').filter((line) => pattern.test(line));

describe('answers to claims', () => {
  it('pays one case, puts one to the deductible, denies one and rejects one', () => {
    const answers = answersTo(batchOf(caseText('claims.csv')));
    expect(kindsOf(answers)).toEqual(['999', '277', '835']);
    expect(answers.map(({ name }) => name)).toEqual(answers.map(({ name }) => name).sort());
    expect(answers[0].text).toMatch(/^ISA.*\*ZZ\*PAYER +\*ZZ\*OFFICE /);
    expect(readGroupAcknowledgment(setOf(answers[0]))).toMatchObject({ accepted: true, groupControl: '8' });

    const [batch] = readClaimAcknowledgment(setOf(answers[1])).batches;
    expect(batch.reference).toBe('BATCH9');
    expect(batch.providers[0].claims.map((claim) => `${claim.claimId} ${claim.reasons[0].code}`)).toEqual([
      'A1001 A2:20',
      'A1002 A2:20',
      'A1003 A2:20',
      'A1004 A7:33',
    ]);
    expect(linesOf(answers[2], /^(CLP|CAS|NM1)/).map((line) => line.replace(/\*12\*PC.*/, ''))).toEqual([
      'CLP*A1001*1*143*91.52*22.88',
      expect.stringMatching(/^NM1\*QC\*1\*ALDER\*ADA\*+MI\*7000000001$/i),
      ...['CAS*CO*45*25', 'CAS*PR*2*20', 'CAS*CO*45*3.6', 'CAS*PR*2*2.88'],
      'CLP*A1002*1*187.5*0*150',
      expect.stringMatching(/^NM1\*QC\*1\*BIRCH\*PIA$/i),
      expect.stringMatching(/^NM1\*IL\*1\*BIRCH\*BEN\*+MI\*7000000002$/i),
      ...['CAS*CO*45*37.5', 'CAS*PR*1*150'],
      'CLP*A1003*4*66.1*0*',
      expect.stringContaining('7000000003'),
      'CAS*CO*50*66.1',
    ]);
  });

  it("echoes each line's procedure, days and control number", () => {
    const sent = caseText('clean.837').replace('D8*20261116', 'RD8*20261110-20261116').replace('99213', '99213:25');
    expect(linesOf(answersTo(sent)[2], /^(SVC|DTM|REF\*6R)/).slice(0, 4)).toEqual([
      'SVC*HC:99213:25*125*80**1',
      'DTM*150*20261110',
      'DTM*151*20261116',
      'REF*6R*A1001L1',
    ]);
  });

  it('pays each billing provider apart', () => {
    const sheet = caseText('claims.csv').replace(/^(A1003,)[^,]+,\d+/m, '$1Hilltop Clinic,1999000114');
    const payments = answersTo(batchOf(sheet)).slice(2);
    expect(payments.map((answer) => linesOf(answer, /^BPR/)[0].split('*', 5).join(' '))).toEqual([
      'BPR I 91.52 C CHK',
      'BPR H 0 C NON',
    ]);
  });

  it('sends no 835 when every claim is rejected', () => {
    expect(kindsOf(answersTo(caseText('clean.837').replace(/700000000\d/g, 'X14A')))).toEqual(['999', '277']);
  });

  it('balances whatever the charges and the member', () => {
    const [heading, row] = caseText('claims.csv').split('\n');
    const charges = fc.array(fc.integer({ min: 1, max: 200_000 }), { minLength: 1, maxLength: 6 });
    const balances = fc.property(charges, fc.constantFrom(1, 2, 5), (cents, digit) => {
      const rows = cents.map((charge) =>
        row.replace('7000000001', `70${digit}`).replace('125.00', decimalAmount(charge)),
      );
      const remittance = answersTo(batchOf([heading, ...rows].join('\n')))[2];
      const charged = cents.reduce((total, charge) => total + charge);
      expect(summarizeX12([Buffer.from(remittance.text)]).transactions).toMatchObject([{ balanced: true, charged }]);
    });
    return fc.assert(balances, { numRuns: 40 });
  });
});

describe('answers to faulty files', () => {
  const clean = caseText('clean.837');

  it.each([
    ['date.837', ['IK3*DTP*24*2400*8', 'CTX*CLM01:A1001', 'IK4*3**8']],
    ['total.837', ['IK3*CLM*19*2300*8', 'CTX*CLM01:A1001', 'IK4*2**I12']],
    ['no-diagnosis.837', [expect.stringMatching(/^IK3\*HI\*\d+\*2300\*3$/), 'CTX*CLM01:A1001']],
    ['po-box.837', ['IK3*N3*9*2010*8', 'IK4*1**I12']],
  ])('rejects %s and says where', (name, faults) => {
    const answers = answersTo(caseText(`faults/${name}`));
    expect(kindsOf(answers)).toEqual(['999']);
    expect(linesOf(answers[0], /^(IK|CTX|AK9)/)).toEqual([...faults, 'IK5*R*5', 'AK9*R*1*1*0']);
  });

  it('rejects only the faulty set of a group', () => {
    const faulty = /ST\*837.*SE\*\d+\*0001~\n/s.exec(caseText('faults/date.837'))[0].replaceAll('*0001', '*0002');
    const answers = answersTo(clean.replace('GE*1', `${faulty}GE*2`));
    expect(kindsOf(answers)).toEqual(['999', '277', '835']);
    expect(linesOf(answers[0], /^(IK3|IK5|AK9)/)).toEqual(['IK5*A', 'IK3*DTP*24*2400*8', 'IK5*R*5', 'AK9*P*2*2*1']);
  });

  it.each([
    ['a wrong segment count', clean.replace('SE*44', 'SE*43'), /IK5\*R\*4~/],
    ['a wrong count of sets', clean.replace('GE*1', 'GE*2'), /AK9\*R\*\d\*1\*0\*5~/],
    ['a sender id that cannot be answered to', clean.replace('GS*HC*SUB001', 'GS*HC*S'), /AK9\*R/],
    ['a transaction that payers do not take', caseText('remit-1.835'), /IK5\*R\*1~/],
  ])('rejects %s', (_, text, expected) => {
    expect(answersTo(text)).toEqual([{ name: expect.stringMatching(/999$/), text: expect.stringMatching(expected) }]);
  });

  it('takes no claim from a file that is cut off, wherever it is cut', () => {
    for (let length = 0; length < clean.indexOf('IEA'); length += 7) {
      expect(kindsOf(answersTo(clean.slice(0, length))).join()).toMatch(/^(999|txt)$/);
    }
  });

  it('answers a file with any one segment missing', () => {
    const segments = clean.split('\n');
    for (const index of segments.keys()) expect(answersTo(segments.toSpliced(index, 1).join('\n'))).not.toEqual([]);
  });

  it('answers what is not X12 in plain words', () => {
    const notice = { name: expect.stringMatching(/\.txt$/), text: expect.stringContaining('not X12') };
    expect(answersTo(caseText('claims.csv'))).toEqual([notice]);
  });
});

describe('answers to coverage inquiries', () => {
  const ask = (sheet) => {
    const inquiries = claimsOf(sheet.replace('1987654329', '1987654328')).map((claim, index) => ({
      values: inquiryOfClaim(claim),
      trace: `T${index}`,
    }));
    const answers = answersTo(writeInquiryBatch({ envelope, profile: practiceProfile, inquiries }).text);
    expect(kindsOf(answers)).toEqual(['999', '271']);
    return answers[1].text.split('ST*271').slice(1);
  };

  it('echo each trace and agree with how claims are paid', () => {
    const sets = ask(caseText('claims.csv'));
    expect(sets).toHaveLength(5);
    for (const [index, set] of sets.entries()) {
      expect(set).toContain(`BHT*0022*11*T${index}*`);
      expect(set).toContain(`TRN*2*T${index}*`);
    }
    const [covered, dependent, , unknown, ended] = sets;
    expect(covered).toMatch(/EB\*1\*.*\*29\*0~.*EB\*A\*IND\*30\*{5}0?\.2~.*EB\*I\*+HC:93000~/s);
    expect(dependent).toMatch(/NM1\*03\*1\*BIRCH\*PIA.*EB\*1\*.*\*29\*500~/is);
    expect(unknown).toContain('AAA*Y**75*C');
    expect(unknown).not.toContain('EB*');
    expect(ended.match(/^EB\*\w+/gm)).toEqual(['EB*6']);
  });

  it('echo the trace of a dependent whose subscriber is unknown', () => {
    expect(ask(caseText('claims.csv').replace('7000000002', '7000000014'))[1]).toMatch(/TRN\*2\*T1\*.*AAA\*/s);
  });
});

describe('the samples', () => {
  it('hold a valid office and profile, in the columns of a claim sheet', () => {
    expect(officeSchema.parse(practiceOffice)).toEqual(practiceOffice);
    expect(profileSchema.parse(practiceProfile)).toEqual(practiceProfile);
    expect(
      sampleClaimSheet(today)
        .split('\r\n')[0]
        .replace(/,other_1_\w+/g, ''),
    ).toBe(caseText('claims.csv').split('\n')[0]);
  });

  it.each([today, '2027-01-03', '2028-03-01'])('have two faults to fix on %s, and no other', (day) => {
    const claims = claimsOf(sampleClaimSheet(day));
    const faults = claims.flatMap((claim) =>
      errorsOf(claim, day).map(({ field }) => `${summarizeClaim(claim).claimId} ${field}`),
    );
    expect(claims).toHaveLength(14);
    expect(faults).toEqual(['JH1013 rendering_npi', 'JH1014 service_date']);
  });

  it('meet every outcome, from two payers', () => {
    const [, acknowledgment, ...payments] = answersTo(batchOf(sampleClaimSheet(today)));
    const { claims } = readClaimAcknowledgment(setOf(acknowledgment)).batches[0].providers[0];
    expect(claims.filter((claim) => !claim.accepted)).toMatchObject([{ claimId: 'JH1005' }]);
    const outcome = (line) => {
      const [, claimId, status, , paid] = line.split('*');
      return `${claimId} ${status === '4' ? 'denied' : paid === '0' ? 'deductible' : 'paid'}`;
    };
    expect(payments.map((payment) => linesOf(payment, /^CLP/).map(outcome).join(', '))).toEqual([
      'JH1001 paid, JH1002 paid, JH1003 deductible, JH1004 denied, JH1011 paid, JH1012 paid',
      'JH1006 paid, JH1007 denied, JH1008 paid, JH1009 paid, JH1010 paid',
    ]);
  });
});
