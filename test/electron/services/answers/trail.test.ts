import { expect, onTestFinished, test, vi } from 'vitest';
import { answerFile } from '../../../../electron/practice/answers.ts';
import { listBatches } from '../../../../electron/services/batches/list.ts';
import { batchDetail } from '../../../../electron/services/batches/trail.ts';
import { importInquiries } from '../../../../electron/services/inquiries/many.ts';
import { overview } from '../../../../electron/services/office/overview.ts';
import { savePartner } from '../../../../electron/services/partners/save.ts';
import { commandLine } from '../../../support/cli.ts';
import { decided } from '../../../support/follow.ts';
import { newOffice, officeThatSent, partner, sheetOf } from '../../../support/office.ts';
import {
  claimAcknowledgment,
  controlOf,
  groupAcknowledgment,
  providerLevel,
  referenceIn,
  remittance,
} from '../../../support/responses.ts';

const three = sheetOf({ claim_id: 'P1' }, { claim_id: 'P2' }, { claim_id: 'P3' });

const accepting = (office) => groupAcknowledgment(controlOf(office), 'AK9*A*1*1*1');

function acknowledging(office, verdicts) {
  const claims = Object.entries(verdicts).map(
    ([claimId, status], index) => `HL*${index + 4}*3*PT~NM1*QC*1*ALDER*ADA~TRN*2*${claimId}~STC*${status}*20261202`,
  );
  return claimAcknowledgment(
    'BLUE RIVER HEALTH',
    referenceIn(office.uploads()[0]),
    [providerLevel(), ...claims].join('~'),
  );
}

function stopClock(moment) {
  vi.useFakeTimers({ toFake: ['Date'], now: moment });
  onTestFinished(() => vi.useRealTimers());
}

test("a batch's trail has each answer with its count, dollars and file, also on the command line", async () => {
  const office = await officeThatSent(three);
  const { fileName, id } = listBatches(office.workspace, {}).rows[0];
  office.take(accepting(office), 'a.999');
  office.take(acknowledging(office, { P1: 'A2:20', P2: 'A2:20', P3: 'A7:164' }), 'b.277');
  const decisions = [decided('P1', '1*125*100*0', 'CAS*CO*45*25'), decided('P2', '4*125*0*0', 'CAS*CO*50*125')];
  office.take(remittance('T1', ...decisions), 'c.835');
  office.take(accepting(office), 'again.999');

  const { trail } = batchDetail(office.workspace, id);
  expect(trail.map((step) => [step.step, step.count, step.amount, step.fileName])).toEqual([
    ['built', 3, 37500, fileName],
    ['sent', 3, 37500, fileName],
    ['acknowledged', 3, 37500, 'a.999'],
    ['accepted', 2, 25000, 'b.277'],
    ['rejected', 1, 12500, 'b.277'],
    ['paid', 1, 10000, 'c.835'],
    ['denied', 1, 12500, 'c.835'],
  ]);
  const { value } = await commandLine(office.workspace.folder).json('batch', fileName);
  expect(value[0].trail[5]).toMatchObject({ step: 'paid', amount: '100.00', sender: 'BLUE RIVER HEALTH' });
});

test('a batch of inquiries has a trail, and waits for answers and not for a 277CA', async () => {
  stopClock(Date.parse('2026-12-01T15:00Z'));
  const office = await newOffice();
  const { workspace, profile } = office;
  await savePartner(workspace, { profile: { ...profile, overrides: { claimAnswerHours: 1, inquiryAnswerHours: 5 } } });
  importInquiries(workspace, { ...partner, name: 'ask.csv', bytes: Buffer.from(sheetOf({})) });
  office.build();
  await office.send();
  office.take(accepting(office));
  vi.setSystemTime(Date.parse('2026-12-01T18:00Z'));
  expect(batchDetail(workspace, 1).overdue).toBeNull();
  vi.setSystemTime(Date.parse('2026-12-01T21:00Z'));
  expect(batchDetail(workspace, 1).overdue.short).toContain('The answer to 1 inquiry');

  const stamp = { day: '2026-12-01', time: '0900' };
  office.take(answerFile(Buffer.from(office.uploads()[0]), { ledger: [], stamp, nextNumber: () => 1 }).at(-1).text);
  const { overdue, trail } = batchDetail(workspace, 1);
  expect(overdue).toBeNull();
  expect(trail.map(({ step, type }) => `${step} ${type}`)).toEqual([
    'built 270',
    'sent 270',
    'acknowledged 999',
    'answered 271',
  ]);
});

test("an answer is overdue by the partner's own timing, until it comes", async () => {
  const sentAt = Date.parse('2026-12-01T15:00Z');
  stopClock(sentAt);
  const office = await officeThatSent(three);
  const { workspace, profile } = office;
  const time = (overrides) => savePartner(workspace, { profile: { ...profile, overrides } });
  function lateAfter(hours) {
    vi.setSystemTime(sentAt + hours * 3_600_000);
    const { rows } = listBatches(workspace, { overdue: true });
    expect(overview(workspace).batchesOverdue).toBe(rows.length);
    expect(batchDetail(workspace, 1).overdue).toEqual(rows[0]?.overdue ?? null);
    return rows[0]?.overdue.short;
  }

  await time({ batchAnswerHours: 2, claimAnswerHours: 24 });
  expect(lateAfter(2)).toBeUndefined();
  expect(lateAfter(3)).toMatch(/\(999\) is overdue.* within 2 hours/);
  await time({ batchAnswerHours: 'never', claimAnswerHours: 'never' });
  expect(lateAfter(2000)).toBeUndefined();

  await time({ batchAnswerHours: 2, claimAnswerHours: 24 });
  office.take(accepting(office));
  expect(lateAfter(3)).toBeUndefined();
  expect(lateAfter(25)).toContain('3 claims (277CA)');
  office.take(acknowledging(office, { P1: 'A2:20', P2: 'A7:164' }));
  expect(lateAfter(25)).toContain('1 claim (277CA)');
  office.take(remittance('T1', decided('P3', '1*125*125*0')));
  expect(lateAfter(2000)).toBeUndefined();
});
