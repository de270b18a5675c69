import { describe, expect, it } from 'vitest';
import { fileDetail } from '../../../../electron/services/inbox/files.ts';
import { listUnmatched } from '../../../../electron/services/inbox/unmatched.ts';
import { inquiryDetail, listInquiries } from '../../../../electron/services/inquiries/list.ts';
import { centsOf } from '../../../../shared/values/money.ts';
import { readX12 } from '../../../../shared/x12/read.ts';
import { validateX12 } from '../../../../shared/x12/validate.ts';
import { hasCorpus } from '../../../support/files.ts';
import { newOffice, officeThatSent, sheetOf } from '../../../support/office.ts';
import { controlOf } from '../../../support/responses.ts';
import { corpusRows, segmentsOf } from '../../../support/transactions.ts';
import { readRemittance } from '../../../support/remittance.ts';

const groups = { 835: 'HP', 277: 'HN', 271: 'HB', 997: 'FA' };

function olderFile(type, version, text, control = 1) {
  const body = segmentsOf(text);
  const segments = [
    `ISA*00*          *00*          *ZZ*ACME01         *ZZ*SUB001         *261202*0900*U*00401*00000000${control}*0*T*:`,
    `GS*${groups[type]}*ACME01*SUB001*20261202*0900*${control}*X*${version}`,
    `ST*${type}*0001`,
    ...body,
    `SE*${body.length + 2}*0001`,
    `GE*1*${control}`,
    `IEA*1*00000000${control}`,
  ];
  return `${segments.join('~')}~`;
}

const faultsIn = (file) => validateX12([Buffer.from(file)]).map(({ id }) => id);
const onlyTheNotice = ['OLDR001W'];

async function officeWithClaims(...ids) {
  const office = await officeThatSent(sheetOf(...ids.map((claim_id) => ({ claim_id }))));
  const { marks } = office.workspace.store.get('SELECT marks FROM submissions');
  const { patient, memberId, charged, serviceDate } = JSON.parse(marks);
  const name = `1*${patient.lastName}*${patient.firstName}****MI*${memberId}`;
  return { ...office, name, charge: charged / 100, day: serviceDate.replaceAll('-', '') };
}

const remittance = (trace, paid, claims, control = 1) =>
  olderFile(
    835,
    '004010X091A1',
    `BPR*I*${paid}*C*CHK************2026121${trace}~TRN*1*${trace}*1529876543~N1*PR*BLUE RIVER~N3*1 PLAZA DR
     N4*RICHMOND*VA*23219~N1*PE*LAKESIDE*FI*541234567~REF*1C*00A123~REF*1E*D77~LX*1~${claims}`,
    control,
  );

describe('a 4010 835', () => {
  it('pays, and is reversed under the group CR in either order, once', async () => {
    const { name, charge, ...office } = await officeWithClaims('P1');
    const payment = (paid) =>
      `CLP*P1*1*${charge}*${paid}*10*12~CAS*PR*2*10~CAS*CO*42*${(charge - paid - 10).toFixed(2)}~NM1*QC*${name}`;
    const reversal = `CLP*P1*22*-${charge}*-50**12~CAS*CR*2*-10**42*-${(charge - 60).toFixed(2)}~NM1*QC*${name}`;
    const files = [remittance(1, 50, payment(50)), remittance(2, 20, `${reversal}~${payment(70)}`)];
    expect(files.map(faultsIn)).toEqual([onlyTheNotice, onlyTheNotice]);
    for (const order of [files, files.toReversed()]) {
      office.workspace.store.rehearse(() => {
        expect(order.flatMap((file) => office.take(file).findings)).toEqual([]);
        expect(office.take(remittance(1, 50, payment(50), 2)).outcome).toBe('duplicate');
        expect(office.claim('P1')).toMatchObject({ status: 'paid', paid: 7000, patientResponsibility: 1000 });
      });
    }
  });

  it('is still faulted for a claim that does not balance', () => {
    const findings = validateX12([Buffer.from(remittance(1, 50, 'CLP*P1*1*100*50**12~CAS*CO*42*40~NM1*QC*1*LEE*AL'))]);
    expect(findings.filter(({ snip }) => snip === 3)).toMatchObject([{ claimId: 'P1' }]);
  });

  it.each(['5', '10', '13', '15', '16', '17'])('with outcome %s neither pays nor denies', async (outcome) => {
    const { name, charge, ...office } = await officeWithClaims('P1');
    office.take(remittance(1, 0, `CLP*P1*${outcome}*${charge}*0**12~CAS*OA*133*${charge}~NM1*QC*${name}`));
    expect(listUnmatched(office.workspace, {}).total).toBe(0);
    expect(office.statuses()).toEqual(['accepted']);
  });
});

it('a 4010 277 tells of the claim with its trace and dates', async () => {
  const { name, charge, day, ...office } = await officeWithClaims('P1');
  const answer = (dates) =>
    olderFile(
      277,
      '004010X093A1',
      `BHT*0010*08*R1*20261205**DG~HL*1**20*1~NM1*PR*2*BLUE RIVER*****PI*BRH01~HL*2*1*21*1~NM1*41*2*LAKESIDE*****46*SUB001
       HL*3*2*19*1~NM1*1P*2*LAKESIDE*****SV*00A123~HL*4*3*22*0~DMG*D8*19800101*F~NM1*QC*${name}
       TRN*2*P1~STC*P1:20*20261205**${charge}*0~REF*1K*ICN777~REF*EA*CHART9~DTP*232*RD8*${dates}`,
    );
  expect(faultsIn(answer(`${day}-${day}`))).toEqual(onlyTheNotice);
  office.take(answer('20200101-20200101'));
  expect(listUnmatched(office.workspace, {}).total).toBe(1);
  office.take(answer(`${day}-${day}`));
  const { event } = office.workspace.store.get(`SELECT event FROM events WHERE event ->> 'kind' = 'told'`);
  expect(JSON.parse(event)).toMatchObject({ outcome: 'pending', payerClaimId: 'ICN777', date: '2026-12-05' });
});

it('a 4010 271 is read with the segments that 5010 dropped', async () => {
  const file = olderFile(
    271,
    '004010X092A1',
    `BHT*0022*11*R1*20261205*0900~HL*1**20*1~NM1*PR*2*BLUE RIVER*****PI*BRH01~REF*18*PLAN1~HL*2*1*21*1
     NM1*1P*2*LAKESIDE*****SV*00A123~HL*3*2*22*0~NM1*IL*1*OKAFOR*ANN****MI*M100~REF*A6*E12~PER*IC**HP*8045550101
     DMG*D8*19800101*F~DTP*307*D8*20260101~EB*1*IND*30**UNION PLUS`,
  );
  expect(faultsIn(file)).toEqual(onlyTheNotice);
  const office = await newOffice();
  expect(office.take(file).outcome).toBe('posted');
  const [inquiry] = listInquiries(office.workspace, {}).rows;
  expect(inquiry.status).toBe('active');
  expect(JSON.stringify(inquiryDetail(office.workspace, inquiry.id))).toMatch(/OKAFOR.*UNION PLUS/);
});

it.each(['004010', '004010X098A1'])('a 997 of version %s has no faults, and rejects its batch', async (version) => {
  const office = await officeWithClaims('P1');
  const file = olderFile(997, version, `AK1*HC*${controlOf(office)}~AK2*837*0001~AK5*R*5~AK9*R*1*1*0`);
  expect(faultsIn(file)).toEqual(onlyTheNotice);
  office.take(file);
  expect(office.statuses()).toEqual(['rejected']);
});

it("United Concordia's 277A accepts and refuses the claims of subscribers and dependents", async () => {
  const { name, charge, day, ...office } = await officeWithClaims('P1', 'P2', 'P3');
  const dates = `DTP*050*D8*20261201~DTP*232*D8*${day}`;
  const file = olderFile(
    277,
    '004010H01',
    `BHT*0010*06**20261202**TH~NM1*41*2*UNITED CONCORDIA*****NI*89070~HL*1**20*1~NM1*PR*2*UNITED CONCORDIA*****NI*89070
     HL*2*1*21*1~NM1*40*2******93*949999~HL*3*2*19*1~NM1*85*2*LAKESIDE*****XX*1234567893
     HL*4*3*22*1~DMG*D8*19800101~NM1*IL*${name}~TRN*2*P1~STC*A2:20***${charge}~${dates}
     TRN*2*P2~STC*A3:32:IL**F*${charge}~${dates}
     HL*5*4*23*0~DMG*D8*20100101~NM1*03*${name}~TRN*2*P3~STC*A3:247**15*${charge}~${dates}
     SVC*AD:D1110*65~STC*A3:454~REF*6R*1~DTP*472*D8*${day}`,
  )
    .replaceAll('*', '^')
    .replaceAll(':', '>');
  expect(faultsIn(file)).toEqual(onlyTheNotice);
  expect(office.take(file).notice.short).toBe('Posted 1 claim accepted and 2 rejected.');
  const said = (id) => office.claim(id).reasons.map(({ code, text }) => `${code} ${text}`);
  expect(office.statuses()).toEqual(['accepted', 'rejected', 'rejected']);
  expect(said('P2')).toEqual([expect.stringMatching(/^A3:32 .*subscriber/i), expect.stringContaining('final')]);
  expect(said('P3').join()).toMatch(/A3:454 Line 1 for D1110.*send it again/);
  expect(office.take(file.replace('^20261202^^TH', '^20261203^^TH')).outcome).toBe('duplicate');
});

describe.skipIf(!hasCorpus)('the public corpus (skipped where it is not beside the project)', () => {
  const olderIn = (folder) => corpusRows(folder).filter(({ version }) => version.startsWith('004010'));

  it("posts every 4010 835 with the manifest's totals", async () => {
    expect(olderIn('835').length).toBeGreaterThan(0);
    for (const { file, bytes, claims, charged, paid, payment, balanced } of olderIn('835')) {
      const { workspace, take } = await newOffice();
      expect(take(bytes, file).outcome, file).toBe('posted');
      const posted = workspace.store.get(
        `SELECT count(*) AS claims, sum(charged) AS charged, sum(paid) AS paid,
                (SELECT sum(amount) FROM payments) AS payment FROM remitted_claims`,
      );
      const amounts = { charged: centsOf(charged), paid: centsOf(paid), payment: centsOf(payment) };
      expect(posted, file).toEqual({ claims: Number(claims), ...amounts });
      expect(readX12(bytes).transactions.every((set) => readRemittance(set).balanced)).toBe(balanced === 'yes');
    }
  });

  it('imports and shows every 4010 277 and 271', async () => {
    const rows = ['277', '271'].flatMap(olderIn);
    expect(rows.length).toBeGreaterThan(0);
    const { workspace, take } = await newOffice();
    for (const { file, bytes } of rows) {
      workspace.store.rehearse(() => {
        const result = take(bytes, file);
        expect.soft(result.outcome, file).toBe('posted');
        expect.soft(fileDetail(workspace, result.file).lines.length, file).toBeGreaterThan(1);
        const inquiries = listInquiries(workspace, {}).rows.map(({ id }) => inquiryDetail(workspace, id));
        const shown = [...inquiries, ...listUnmatched(workspace, {}).rows];
        expect.soft(shown.length, file).toBeGreaterThan(0);
        expect.soft(JSON.stringify(shown), file).not.toMatch(/undefined|NaN/);
      });
    }
  });
});
