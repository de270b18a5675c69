import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findingsOf } from '../../../electron/services/claims/findings.ts';
import { checkBatch } from '../../../electron/services/edits/batch.ts';
import { editJobs } from '../../../electron/services/edits/jobs.ts';
import { listRules } from '../../../electron/services/edits/list.ts';
import { profileOf } from '../../../electron/services/partners/profiles.ts';
import { savePartner } from '../../../electron/services/partners/save.ts';
import { ownRuleSchema } from '../../../shared/partners/edits/own-rules.ts';
import { commandLine } from '../../support/cli.ts';
import { projectRoot } from '../../support/files.ts';
import { newOffice, partner, sheetOf } from '../../support/office.ts';

const { deleteOwnRule, importRuleTable, saveOwnRule, setRuleSeverity, tryRule } = editJobs;
const presetFile = (name) => join(projectRoot, 'test', 'fixtures', 'presets', `${name}.837`);
const clause = (text) => {
  const [field, is, ...value] = text.split(' ');
  return { field, is, value: value.join(' ') };
};
const ruleOf = (require, ...when) =>
  ownRuleSchema.parse({ id: 'OWN-1', type: '837P', require: clause(require), when: when.map(clause) });

async function officeWith(preset, ...changes) {
  const office = await newOffice();
  if (changes.length > 0) office.take(sheetOf(...changes));
  else office.takeCase('claims.csv');
  await savePartner(office.workspace, { profile: { ...office.profile, preset } });
  const faults = (claimId) =>
    findingsOf(office.workspace, office.claim(claimId).id).map(({ rule, severity, field, line }) =>
      [rule, severity, field, line].filter(Boolean).join(' '),
    );
  const profile = () => profileOf(office.workspace, 'ACME');
  return {
    ...office,
    faults,
    profile,
    listed: (id) => listRules(office.workspace, profile()).rows.find((row) => row.id === id),
  };
}

describe("a partner's edits", () => {
  it('land on the fields of stored claims, and follow a change of severity', async () => {
    const office = await officeWith('hawaii-medicaid', { member_id: '12345' });
    expect(office.faults('A1001')).toContain('HI-C-05 error member_id');
    const set = (ruleId, severity) => setRuleSeverity(office.workspace, { ...partner, ruleId, severity });
    await set('HI-C-04', 'off');
    expect((await set('HI-C-05', 'warning')).notice.message).toContain('No unsent claim is stopped');
    expect(office.faults('A1001')).toEqual(['HI-C-05 warning member_id']);
    expect(office.statuses()).toEqual(['ready']);
    expect((await set('HI-C-05', 'error')).notice.message).toContain('stop 1 unsent claim');
    expect(office.statuses()).toEqual(['invalid']);
    expect(office.profile().rules.severities).toEqual({ 'HI-C-04': 'off' });
    await expect(deleteOwnRule(office.workspace, { ...partner, ruleId: 'HI-C-05' })).rejects.toThrow('Switch it off');
  });

  it('wait for their table, and then use it', async () => {
    const office = await officeWith('gpnet', {});
    expect([office.listed('TB-C-05').waitingFor, office.faults('A1001')]).toEqual([['referred-procedures'], []]);
    const file = { name: 'codes.csv', bytes: Buffer.from('Code\n99213\n') };
    expect(() => importRuleTable(office.workspace, { ...file, table: 'other' })).toThrow('No rule uses');
    importRuleTable(office.workspace, { ...file, table: 'referred-procedures' });
    expect(office.listed('TB-C-05').waitingFor).toEqual([]);
    expect(office.faults('A1001')).toEqual(['TB-C-05 warning referring_last_name']);
  });

  it("compare a file with the profile's own ids and mode", async () => {
    const { workspace, profile } = await officeWith('gpnet', {});
    const bytes = readFileSync(presetFile('gpnet-837P'));
    const other = { ...profile(), mode: 'production', submitter: { ...profile().submitter, id: 'OTHER' } };
    expect(checkBatch(workspace, profile(), bytes)).toEqual([]);
    expect(checkBatch(workspace, other, bytes).map(({ rule }) => rule)).toEqual(['TB-E-02', 'TB-E-07']);
  });
});

describe("a clerk's own rule", () => {
  it.each([
    [['member_id like 7#########'], 0],
    [['member_id like @@@*'], 1],
    [['diagnosis_1 one-of i10, e11.9'], 0],
    [['procedure none-of 99211..99215'], 1],
    [['charge at-most $1,000.00'], 0],
    [['charge one-of 125.00'], 0],
    [['charge at-least 125.01'], 1],
    [['service_date at-least 11/17/2026'], 1],
    [['service_date within-days 0'], 1],
    [['patient_birth_date filled'], 0],
    [['modifier_1 filled', 'procedure one-of 99214'], 0],
    [['modifier_4 filled', 'procedure one-of 99213', 'place_of_service one-of 11'], 1],
  ])('%j stops %i', async (clauses, breaking) => {
    const { workspace } = await officeWith('generic', {});
    expect(tryRule(workspace, { ...partner, rule: ruleOf(...clauses) })).toMatchObject({ findings: [], breaking });
  });

  it('stops claims at its field and line until it is deleted', async () => {
    const office = await officeWith('generic');
    const before = office.statuses();
    await saveOwnRule(office.workspace, { ...partner, rule: ruleOf('modifier_1 one-of 90', 'procedure one-of 36415') });
    expect(office.listed('OWN-1').text).toBe('When Procedure is one of 36415, Modifier 1 must be one of 90.');
    expect(office.faults('A1001')).toEqual(['OWN-1 error modifier_1 2']);
    expect(office.claim('A1001').status).toBe('invalid');
    await deleteOwnRule(office.workspace, { ...partner, ruleId: 'OWN-1' });
    expect(office.statuses()).toEqual(before);
  });

  it.each([
    ['tooth filled', 'require.field'],
    ['charge at-most lots', 'require.value'],
    ['member_id at-least 5', 'require.value'],
    ['procedure in-table my codes', 'require.value'],
  ])('is refused as "%s"', async (text, field) => {
    const { workspace } = await newOffice();
    await expect(saveOwnRule(workspace, { ...partner, rule: ruleOf(text) })).rejects.toMatchObject({
      finding: { field },
    });
  });
});

it('the command line checks by a preset with no database, imports a table and lists rules', async () => {
  const cli = commandLine();
  const text = readFileSync(presetFile('hawaii-medicaid-837P'), 'utf8').replace('7000000003', '7003');
  expect(await cli.json('validate', cli.write('claims.837', text), '--preset', 'hawaii-medicaid')).toMatchObject({
    status: 1,
    value: { valid: false, findings: [{ rule: 'HI-C-05', snip: 7, segment: 34, element: 'NM109', claimId: 'A1003' }] },
  });
  expect(existsSync(cli.data)).toBe(false);
  const imported = await cli.json('rules', 'table', 'import', 'referred-procedures', cli.write('codes.txt', '93000'));
  expect(imported.value).toMatchObject({ count: 1 });
  const checked = await cli.json('validate', presetFile('gpnet-837P'), '--preset', 'gpnet');
  expect(checked.value).toMatchObject({ valid: true, findings: [{ rule: 'TB-C-05', claimId: 'A1003' }] });
  const { value } = await cli.json('rules', 'list', '--preset', 'gpnet');
  expect(value.find(({ id }) => id === 'TB-C-05')).toMatchObject({ severity: 'warning', waitingFor: [] });
});
