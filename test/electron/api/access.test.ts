import { describe, expect, test } from 'vitest';
import { routeTable } from '../../../electron/api/route-table.ts';
import { changeUser, removeUser, setIdleMinutes } from '../../../electron/services/users/change.ts';
import { officeWithUsers, password } from '../../support/users.ts';

const staff = { ada: 'administrator', carl: 'clerk', rita: 'read-only' };
const refusal = ({ code, error }) => [code, error?.id];

const routesOf = (api) => [
  ...new Set(api.routes.flatMap(({ method, path }) => (method === 'ALL' ? [] : `${method} ${path.slice(4)}`))),
];

const addressOf = (route) => route.replace(/:\w+/g, '1').split(' ');

describe('the route table', () => {
  test('has every route and no other, and each refuses a caller with no session or the wrong role', async () => {
    const { api, callerWith, signIn } = await officeWithUsers(staff);
    const routes = routesOf(api);
    expect(routes.toSorted()).toEqual(Object.keys(routeTable).sort());
    const [clerk, reader] = [await signIn('carl'), await signIn('rita')];
    const strangers = ['', 'guess', 'launch'].map((token) => [callerWith(token), 401, 'USER001E']);
    const wrongRoles = {
      work: [[reader, 403, 'USER004E']],
      administer: [reader, clerk].map((caller) => [caller, 403, 'USER005E']),
    };
    for (const route of routes.filter((each) => each !== 'POST /users/sign-in')) {
      const unfit = wrongRoles[routeTable[route]] ?? [];
      const callers = { office: [...strangers, ...unfit], practice: [strangers[0], ...unfit.slice(-1)] };
      for (const workspace in callers) {
        for (const [caller, ...expected] of callers[workspace]) {
          const answer = await caller(...addressOf(route), undefined, { 'X-Claimdesk-Workspace': workspace });
          expect([route, ...refusal(answer)]).toEqual([route, ...expected]);
        }
      }
    }
  });

  test('leaves a reader nothing that writes the office’s data, and a clerk no setting', () => {
    const writing = (right) =>
      Object.keys(routeTable).filter((route) => routeTable[route] === right && !route.startsWith('GET'));
    const harmless =
      /\/(viewer|reports\/|references\/(check|suggest|fill|follow)|preferences|practice|jobs\/cancel|claims\/drafts|users\/(me|sign-out))/;
    expect(writing('read').filter((route) => !harmless.test(route))).toEqual([]);
    const settings = /^\w+ \/(office|partners|edits|keys|as2|automation|code-lists|users|vault|backups|audit)\b/;
    const dailyWork = /\/(test|preview|build|cautions|send|collect|notices\/read)$/;
    expect(writing('work').filter((route) => settings.test(route) && !dailyWork.test(route))).toEqual([]);
  });

  test('refuses even an administrator a route that it lacks, and judges HEAD as GET', async () => {
    const { api, signIn } = await officeWithUsers(staff);
    api.get('/forgotten', (c) => c.json({}));
    expect(refusal(await (await signIn('ada'))('GET', '/forgotten'))).toEqual([403, 'USER008E']);
    const reader = await signIn('rita');
    expect((await reader.request('HEAD', '/users')).status).toBe(403);
    expect((await reader('GET', '/claims')).code).toBe(200);
    expect(refusal(await reader('POST', '/practice', { afresh: true }))).toEqual([403, 'USER004E']);
  });
});

describe('a session', () => {
  test('ends when idle, which a window’s own refreshes do not put off', async () => {
    const { workspace, signIn, wait } = await officeWithUsers(staff);
    setIdleMinutes(workspace, { minutes: 10 });
    const clerk = await signIn('CARL ');
    const askAfter = async (seconds, idle) => {
      wait(seconds);
      return (await clerk('GET', '/claims', undefined, { 'X-Claimdesk-Idle': String(idle) })).code;
    };
    expect([await askAfter(599, 0), await askAfter(599, 599), await askAfter(1, 600)]).toEqual([200, 200, 401]);
    expect(await askAfter(0, 0)).toBe(401);
  });

  test.each([
    ['a new role', ({ workspace }) => changeUser(workspace, { name: 'carl', role: 'read-only' }), 403],
    ['removal', ({ workspace }) => removeUser(workspace, { name: 'carl' }), 401],
    ['a new password', ({ workspace }) => changeUser(workspace, { name: 'carl', password }), 401],
    ['signing out', (_, clerk) => clerk('POST', '/users/sign-out'), 401],
  ])('feels %s at once, and its event stream ends', async (_, happen, code) => {
    const office = await officeWithUsers(staff);
    const clerk = await office.signIn('carl');
    const stream = await clerk.request('GET', '/events');
    expect((await clerk('GET', '/claims/new')).code).toBe(200);
    await happen(office, clerk);
    expect((await clerk('GET', '/claims/new')).code).toBe(code);
    expect((await stream.text()).match(/^event:/gm)).toHaveLength(1);
  });
});

test('a user changes their own password only by giving the present one, which ends their sessions', async () => {
  const { signIn, tryPassword } = await officeWithUsers(staff);
  const reader = await signIn('rita');
  const change = (current, typed) => reader('POST', '/users/me/password', { current, password: typed });
  const wrong = await change('not the present one', 'four other words now');
  expect([wrong.code, wrong.error.field, (await change(password, 'short')).code]).toEqual([400, 'current', 400]);
  expect((await change(password, 'four other words now')).code).toBe(200);
  expect((await reader('GET', '/claims')).code).toBe(401);
  expect((await tryPassword('rita', 'four other words now')).user).toMatchObject({ role: 'read-only' });
});

test('guessing is slowed, alike for a name that exists and one that does not', async () => {
  const { tryPassword, wait } = await officeWithUsers(staff);
  const guessAtOnce = async (name) =>
    (await Promise.all([1, 2, 3, 4, 5, 6].map((n) => tryPassword(n % 2 ? name : name.toUpperCase(), 'wrong')))).map(
      ({ code, error }) => `${code} ${error.message}`,
    );
  const known = await guessAtOnce('carl');
  expect(known.map((answer) => answer.slice(0, 3))).toEqual(['401', '401', '401', '401', '401', '429']);
  expect(await guessAtOnce('nobody')).toEqual(known);

  expect([(await tryPassword('carl', password)).code, (await tryPassword('ada', password)).code]).toEqual([429, 200]);
  wait(2);
  await tryPassword('carl', 'wrong');
  expect((await tryPassword('carl', password)).error.message).toContain('Try again in 4 seconds.');
  wait(4);
  expect((await tryPassword('carl', password)).user).toMatchObject({ name: 'carl', role: 'clerk' });
  expect((await tryPassword('carl', 'x'.repeat(5000))).error.message).toContain('too long for a sign-in');
});
