import { describe, expect, test } from 'vitest';
import { batchDetail } from '../../../../electron/services/batches/trail.ts';
import { listUnmatched } from '../../../../electron/services/inbox/unmatched.ts';
import { overview } from '../../../../electron/services/office/overview.ts';
import { listPayments } from '../../../../electron/services/payments/list.ts';
import { caseText } from '../../../support/files.ts';
import { newOffice, officeThatSent, sheetOf } from '../../../support/office.ts';
import { claimAcknowledgment, providerLevel, referenceIn, remittance } from '../../../support/responses.ts';

const ada = 'NM1*QC*1*ALDER*ADA****MI*7000000001';
const onDay = (day, ...claims) => String(remittance(`T${day}`, ...claims)).replace('20261210', `202612${day}`);
const unmatched = ({ workspace }) => listUnmatched(workspace, {}).rows;
const lineControlsIn = (file) => [...file.matchAll(/REF\*6R\*(\w+)/g)].map(([, control]) => control);

const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) => ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

function expectInAnyOrder(office, files, claims) {
  for (const order of ordersOf(files)) {
    office.workspace.store.rehearse(() => {
      for (const file of order) office.take(file);
      expect(office.claims()).toMatchObject(claims);
      expect(unmatched(office)).toEqual([]);
    });
  }
}

describe('money that is taken back', () => {
  const paid = onDay(10, `CLP*A1001*1*125*80*20*12*ICN100~CAS*CO*45*25~CAS*PR*2*20~${ada}`);

  test.each([
    ['under a new number and with its charge left positive', 'CLP*A1001*22*125*-80**12*ICN101', 0],
    ['under a new number and with no charge', 'CLP*A1001*22*0*-80**12*ICN101', 0],
    ['in part, under a new number', 'CLP*A1001*22*-125*-30**12*ICN101', 5000],
    ['as a negative claim that is called processed', 'CLP*A1001*1*-125*-80**12*ICN100~CAS*CO*45*-25~CAS*PR*2*-20', 0],
  ])('%s leaves the claim', async (_, loop, left) => {
    const office = await officeThatSent(sheetOf({}));
    const files = [paid, onDay(15, `${loop}~${ada}`)];
    expectInAnyOrder(office, files, [{ status: 'reversed', paid: left, open: 12500 - left }]);
    for (const file of files) office.take(file);
    expect(batchDetail(office.workspace, 1).trail.at(-1).step).toBe('reversed');
  });

  test('cancels the deductible that it mirrors, not an earlier denial of the same claim', async () => {
    const files = [
      onDay(10, `CLP*A1001*4*125*0**12*ICN100~CAS*CO*16*125~${ada}`),
      onDay(11, `CLP*A1001*1*125*0*100*12*ICN100~CAS*CO*45*25~CAS*PR*1*100~${ada}`),
      onDay(12, `CLP*A1001*22*-125*0**12*ICN100~CAS*CO*45*-25~CAS*PR*1*-100~${ada}`),
    ];
    expectInAnyOrder(await officeThatSent(sheetOf({})), files, [{ status: 'denied', patientBalance: 0 }]);
  });

  test.each(['OA*B13', 'OA*23'])(
    'is not assumed when more is paid and the first payment is named by %s',
    async (code) => {
      const more = onDay(15, `CLP*A1001*1*125*10*20*12*ICN101~CAS*CO*45*15~CAS*${code}*80~CAS*PR*2*20~${ada}`);
      const claim = { paid: 9000, adjusted: 1500, open: 2000, patientBalance: 2000 };
      expectInAnyOrder(await officeThatSent(sheetOf({})), [paid, more], [claim]);
    },
  );

  test('shows as owed when a later payer pays twice', async () => {
    const twice = [10, 15].map((day) => onDay(day, `CLP*A1001*2*125*20**12*ICN1${day}~CAS*OA*23*105~${ada}`));
    expectInAnyOrder(await officeThatSent(sheetOf({})), twice, [{ paid: 4000, open: -2000 }]);
  });
});

describe('two claims with one id', () => {
  test('get a reversal that only the payer’s number places, whenever that number comes', async () => {
    const office = await officeThatSent(sheetOf({}));
    office.take(sheetOf({ procedure: '99212' }));
    office.build();
    await office.send();
    const second = office.uploads().find((file) => file.includes('99212'));
    const line = (paid) => `SVC*HC:99212*125*${paid}~CAS*CO*45*${125 - paid}~REF*6R*${lineControlsIn(second)[0]}`;
    const decisions = [
      `CLP*A1001*1*125*80**12*ICN100~${ada}~${line(80)}`,
      `CLP*A1001*22*-125*-80**12*ICN100~CAS*CO*45*-45~${ada}`,
      `CLP*A1001*1*125*90**12*ICN101~${ada}~${line(90)}`,
    ];
    const files = decisions.map((decision, index) => onDay(10 + index, decision));
    for (const given of [files, [onDay(10, ...decisions)]]) {
      expectInAnyOrder(office, given, [{ paid: 0 }, { status: 'paid', paid: 9000 }]);
    }

    const accepted = `${providerLevel()}~HL*4*3*PT~${ada}~TRN*2*A1001~STC*A2:20*20261202*WQ*125~REF*1K*ICN200`;
    const numbered = [
      claimAcknowledgment('BLUE RIVER HEALTH', referenceIn(second), accepted),
      onDay(10, `CLP*A1001*1*125*125**12*ICN200~${ada}`),
    ];
    expectInAnyOrder(office, numbered, [{ status: 'sent' }, { status: 'paid', paid: 12500 }]);
  });
});

describe('an id that was cut short to another claim’s', () => {
  const twins = (more) => officeThatSent(sheetOf({ claim_id: 'B100' }, { claim_id: 'B1001', ...more }));

  test('goes by its line control number', async () => {
    const office = await twins({ procedure: '99212' });
    const control = lineControlsIn(office.uploads()[0])[1];
    office.take(onDay(10, `CLP*B100*1*125*125**12*ICN100~${ada}~SVC*HC:99212*125*125~REF*6R*${control}`));
    expect(office.statuses()).toEqual(['sent', 'paid']);
  });

  test('is asked about when the id is one claim’s and the charge the other’s', async () => {
    const office = await twins({ procedure: '99212', charge: '90.00' });
    office.take(onDay(10, `CLP*B100*1*90*90**12*ICN100~${ada}`));
    expect([office.statuses(), unmatched(office)]).toMatchObject([['sent', 'sent'], [{ why: 'several' }]]);
    office.take(onDay(11, `CLP*B100*1*60*60**12*ICN101~${ada}`));
    expect(office.statuses()).toEqual(['paid', 'sent']);
  });
});

describe('a number that many claims have proves nothing', () => {
  test('a line control number that only counts the lines', async () => {
    const office = await newOffice();
    office.take(caseText('clean.837').replace(/REF\*6R\*\w+/, 'REF*6R*1'));
    office.build();
    expect(office.statuses()[0]).toBe('batched');
    const [{ claimId, charged }] = office.claims();
    const dollars = charged / 100;
    const line = `SVC*HC:99213*${dollars}*${dollars}~REF*6R*1`;
    office.take(onDay(10, `CLP*${claimId}*1*${dollars}*${dollars}**12*ICN100~NM1*QC*1*OTHER*OLGA~${line}`));
    expect(unmatched(office)).toMatchObject([{ why: 'none' }]);
  });

  test('a payer’s number of zeros', async () => {
    const office = await officeThatSent(sheetOf({}));
    office.take(onDay(10, `CLP*A1001*4*125*0**12*000000000~CAS*CO*16*125~${ada}`));
    office.take(onDay(11, 'CLP*A1001*1*125*125**12*000000000~NM1*QC*1*OTHER*OLGA'));
    expect([office.statuses(), unmatched(office)]).toMatchObject([['denied'], [{ why: 'none' }]]);
  });
});

test('amounts too large to add up exactly break no list', async () => {
  const office = await officeThatSent(sheetOf({}));
  const loops = Array.from({ length: 1100 }, (_, index) => `CLP*Z${index}*1*90000000000000*90000000000000**12*ICN`);
  const { findings } = office.take(String(onDay(10, ...loops)).replace(/BPR\*I\*[^*]+/, 'BPR*I*5'));
  expect(findings.map(({ message }) => message).join()).toContain('90000000000000');
  expect(listPayments(office.workspace, {}).rows).toMatchObject([{ amount: 500, balanced: false }]);
  expect(overview(office.workspace).unmatched.count).toBe(1100);
});
