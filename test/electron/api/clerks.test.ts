import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/files.ts';
import { sheetOf } from '../../support/office.ts';
import { officeWithUsers } from '../../support/users.ts';

const ownFields = [
  'subscriber_last_name',
  'subscriber_first_name',
  'subscriber_middle_name',
  'subscriber_address',
  'subscriber_city',
  'member_id',
  'group_number',
  'payer_name',
  'prior_authorization',
  'referral_number',
];

test('of two saves of the same settings, the second is refused unless it names no revision', async () => {
  const office = await officeWithUsers({ ada: 'administrator', carl: 'clerk' });
  const ada = await office.signIn('ada');
  const ruleOf = (message) => ({ type: '837P', require: { field: 'group_number', is: 'filled' }, message });
  const scheduleOf = (name) => ({ kind: 'schedule', partner: 'ACME', action: 'all', at: `0${name.length}:00` });
  const folder = scratchFolder();
  const watchOf = (name) => ({ kind: 'watch', partner: 'ACME', folder, pattern: `${name}*` });
  await ada('POST', '/edits/ACME/rules', ruleOf('First'));
  await ada('POST', '/automation', scheduleOf('1'));
  await ada('POST', '/automation/watch-folders', watchOf('first'));
  const rights = { one: { role: 'administrator' }, other: { production: true } };

  // Each has its save, the settings that it sends, and where its revision is read if not at the same path.
  const cases = [
    ['PUT /office', (name) => ({ name, phone: '3015550100' })],
    ['PUT /as2/listener', (name) => ({ port: 4000 + name.length })],
    ['PUT /backups/plan', (name) => ({ folder: join(office.workspace.folder, 'backups'), keep: name.length })],
    ['PUT /audit/retention', (name) => ({ years: String(10 + name.length) })],
    [
      'PUT /automation/mail',
      (name) => ({ host: `${name}.example.com`, from: 'desk@example.com' }),
      '/automation',
      (all) => all.mailRevision,
    ],
    ['POST /automation?id=1', scheduleOf, '/automation', ({ rows }) => rows[0].revision],
    ['POST /automation/watch-folders?id=2', watchOf, '/automation', ({ rows }) => rows[1].revision],
    ['POST /edits/ACME/rules', (name) => ({ ...ruleOf(name), id: 'OWN-1' }), undefined, ({ rows }) => rows[0].revision],
    ['PATCH /users/CARL', (name) => rights[name] ?? { role: 'clerk' }, '/users', ({ rows }) => rows[1].revision],
    ['PUT /worklists/limits', (name) => ({ filingDays: String(name.length) }), undefined, (rows) => rows[0].revision],
  ];
  for (const [route, settingsOf, source, revisionIn = ({ revision }) => revision] of cases) {
    const [method, path] = route.split(' ');
    const revisionNow = async () => revisionIn(await ada('GET', source ?? path));
    const save = async (name, revision) =>
      (await ada(method, path, settingsOf(name), revision && { 'X-Claimdesk-Revision': revision })).error?.id ??
      'saved';
    const opened = await revisionNow();
    expect((await Promise.all([save('one', opened), save('other', opened)])).sort(), path).toEqual([
      'USER025E',
      'saved',
    ]);
    expect([await save('merged', await revisionNow()), await save('by-script')], path).toEqual(['saved', 'saved']);
  }
});

test('ten simultaneous clerks lose no edit', async () => {
  const names = ownFields.map((_, index) => `clerk${index}`);
  const office = await officeWithUsers(Object.fromEntries(names.map((name) => [name, 'clerk'])));
  office.take(sheetOf({ claim_id: 'SHARED' }));
  const clerks = await Promise.all(names.map((name) => office.signIn(name)));
  const [first, second] = clerks;
  const news = (await first.request('GET', '/events')).body.pipeThrough(new TextDecoderStream());
  const opened = await first('GET', '/claims/1');

  function saveOwnField(index, { form, revision }) {
    const fields = { ...form.fields, [ownFields[index]]: `BY${index}` };
    const change = { partnerId: 'ACME', form: { ...form, fields }, stored: { id: 1, revision } };
    return clerks[index]('POST', '/claims', change);
  }
  const answers = await Promise.all(clerks.map((_, index) => saveOwnField(index, opened)));
  const winners = names.filter((_, index) => !answers[index].error);
  expect(winners).toHaveLength(1);
  for (const [index, { error }] of answers.entries()) {
    if (!error) continue;
    expect(error.short).toMatch(new RegExp(`^${winners[0]} changed claim SHARED on \\d+/\\d+/\\d{4}, \\d+:\\d\\d`));
    await saveOwnField(index, await clerks[index]('GET', '/claims/1'));
  }

  const { form, history } = await first('GET', '/claims/1');
  expect(ownFields.map((id) => form.fields[id])).toEqual(ownFields.map((_, index) => `BY${index}`));
  expect(history.flatMap(({ kind, actor }) => (kind === 'edited' ? actor : [])).sort()).toEqual(names);
  let changes = 0;
  for await (const text of news) if (text.includes('event: changed') && ++changes > 1) break;
  expect(changes).toBe(2);

  // What is one's own stays so.
  await first('PUT', '/claims/drafts/one', { patient: 'Hazel', typed: { fields: {} } });
  await first('PUT', '/preferences', { workspace: 'practice' });
  await second('DELETE', '/claims/drafts/one');
  const ownOf = async (clerk) => [
    (await clerk('GET', '/claims/drafts')).total,
    (await clerk('GET', '/session')).preferences.workspace,
  ];
  expect([await ownOf(first), await ownOf(second)]).toEqual([
    [1, 'practice'],
    [0, 'office'],
  ]);
});
