import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readClaimAcknowledgment, readGroupAcknowledgment } from '../../shared/acknowledgments/read.ts';
import { readCoverage } from '../../shared/inquiries/answer.ts';
import { decimalAmount, sumOf } from '../../shared/values/money.ts';
import { readX12 } from '../../shared/x12/read.ts';
import { hasCorpus } from '../support/files.ts';
import { corpusRows, segmentsOf, transactionOf } from '../support/transactions.ts';
import { readRemittance } from '../support/remittance.ts';

const readers = { 835: readRemittance, 277: readClaimAcknowledgment, 999: readGroupAcknowledgment, 271: readCoverage };

const samples = {
  835: `BPR*I*75*C*CHK~TRN*1*T1*1~N1*PR*P~N1*PE*L~LX*1~CLP*A1*1*100*80~CAS*PR*1*5~NM1*QC*1*A*B~MOA***MA01
    SVC*HC:99213*100*85~DTM*472*20261116~CAS*CO*45*15~LQ*HE*M15~PLB*1*20261231*WO:A*5`,
  277: `BHT*0085*08*R~HL*1**20*1~NM1*PR*2*P~HL*2*1*21*1~NM1*41*2*L~TRN*2*B~STC*A1:19**WQ~HL*3*2*19*1~NM1*85*2*L
    HL*4*3*PT~NM1*QC*1*A*B~TRN*2*A1~STC*A7:164:IL*20261203*U*1~DTP*472*D8*20261116~SVC*HC:99213*1~STC*A7:454**U`,
  999: 'AK1*HC*1*005010X222A1~AK2*837*1~IK3*CLM*19*2300*8~CTX*CLM01:A1~IK4*5:1*1331*7*00~IK5*R*5~AK9*R*1*1*0*4',
  271: `BHT*0022*11*R~HL*1**20*1~NM1*PR*2*P~HL*2*1*21*1~NM1*1P*2*L~HL*3*2*22*1~TRN*2*Q~NM1*IL*1*A*B~AAA*N**72*C
    HL*4*3*23*0~NM1*03*1*A*C~DTP*291*D8*20260101~EB*1**30~EB*C*IND*30***23*5*.2*VS*2~LS*2120~NM1*PR*2*O~LE*2120`,
};

describe.each(Object.entries(samples))('reading a damaged %s', (type, sample) => {
  const segments = segmentsOf(sample);
  const oddValue = fc.constantFrom('', '?', '-', ':', '^', '1e9', '999999999999999999999', 'constructor');
  const damaged = (segment) =>
    fc.oneof(
      { weight: 3, arbitrary: fc.constant(segment) },
      fc.constant(''),
      fc.constantFrom(...segments),
      fc.tuple(fc.nat(), oddValue).map(([at, value]) => {
        const elements = segment.split('*');
        return elements.with(1 + (at % (elements.length - 1)), value).join('*');
      }),
    );

  it('gives only text and numbers that can be shown', () => {
    return fc.assert(
      fc.property(fc.tuple(...segments.map(damaged)), (variant) => {
        const result = readers[type](transactionOf(type, variant.join('~')));
        expect(JSON.stringify(result)).not.toMatch(/undefined|NaN|":null|function /);
      }),
    );
  });
});

describe.skipIf(!hasCorpus)('reading the public corpus (skipped where it is not beside the project)', () => {
  function filesIn(folder, type) {
    const files = corpusRows(folder).flatMap((row) => {
      const sets = readX12(row.bytes).transactions.filter((set) => set.guide && set.type === type);
      return sets.length > 0 ? { ...row, read: sets.map(readers[type]) } : [];
    });
    expect(files.length).toBeGreaterThan(5);
    return files;
  }

  it("gives the manifest's totals for every 835", () => {
    for (const { read, ...row } of filesIn('835', '835')) {
      const claims = read.flatMap((remittance) => remittance.claims);
      // The manifest leaves a sum empty when its amounts are no numbers; the reader counts them as zero.
      const sums = Object.fromEntries(['charged', 'paid', 'payment'].map((sum) => [sum, row[sum] || '0.00']));
      expect.soft({ claims: row.claims, balanced: row.balanced, ...sums }, row.file).toMatchObject({
        claims: String(claims.length),
        charged: decimalAmount(sumOf(claims, ({ charged }) => charged)),
        paid: decimalAmount(sumOf(claims, ({ paid }) => paid)),
        payment: decimalAmount(sumOf(read, ({ amount }) => amount)),
        balanced: read.every(({ balanced }) => balanced) ? 'yes' : 'no',
      });
    }
  });

  it("gives the manifest's count of claims for every 277CA", () => {
    for (const { file, claims, read } of filesIn('277ca', '277')) {
      const providers = read.flatMap(({ batches }) => batches).flatMap((batch) => batch.providers);
      expect
        .soft(
          sumOf(providers, (provider) => provider.claims.length),
          file,
        )
        .toBe(Number(claims));
    }
  });

  it('finds the group that every 999 answers', () => {
    for (const { file, read } of filesIn('999', '999')) expect.soft(read[0].groupControl, file).toMatch(/^\d+$/);
  });

  it('finds an answer in every 271', () => {
    for (const { file, read } of filesIn('271', '271')) expect.soft(read.flat(), file).not.toEqual([]);
  });
});
