import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { InDoubt, NotAdmitted, Refused } from '../../electron/channels/channel.ts';
import { connect } from '../../electron/channels/index.ts';
import { openDesk } from '../../electron/services/desk.ts';
import { collect } from '../../electron/services/inbox/collect.ts';
import { approveHostKey, testConnection } from '../../electron/services/partners/connection.ts';
import { sendMessage } from '../../electron/services/partners/message.ts';
import { savePartner } from '../../electron/services/partners/save.ts';
import { channelSchema } from '../../shared/partners/channels/index.ts';
import { failureOf, listen } from '../electron/channels/servers.ts';
import { caseBytes } from '../support/files.ts';
import { everythingStored, newOffice, partner } from '../support/office.ts';
import { hasOpenSsh, startOpenSsh } from '../support/openssh.ts';
import { controlOf, groupAcknowledgment } from '../support/responses.ts';
import { surroundingsOf } from '../support/surroundings.ts';
import {
  concordiaHost,
  expediteHost,
  gpnetHost,
  hasTerminalTools,
  hawaiiHost,
  hostOn,
  startModem,
} from '../support/terminal-hosts.ts';

// The scripts' pauses.
vi.mock('node:timers/promises', async (original) => ({ ...(await original()), setTimeout: async () => undefined }));

const login = { username: 'clerk7', account: 'ACCT1', mailboxAccount: 'BOX1', mailboxUser: 'USER1' };
const secrets = { password: 'tulip93x', mailboxPassword: 'heron41q' };
/** With Telnet's IAC, CR NUL, ZMODEM's escape and flow control, over more than one window. */
const everyByte = Buffer.from(Array.from({ length: 12_000 }, (_, at) => [at % 256, 13, 0, 255][at % 7] ?? at >> 3));
const newMailbox = (files = {}) => ({ uploads: [], files });

async function open(settings, given = secrets) {
  const surroundings = surroundingsOf({ secrets: given });
  const connection = await connect(channelSchema.parse({ ...login, ...settings }), surroundings);
  onTestFinished(() => connection.close());
  return { ...connection, steps: surroundings.steps };
}

async function filesFrom(connection) {
  const files = {};
  await connection.receive(({ name, bytes }) => (files[name] = bytes));
  return files;
}

/** A Telnet server that agrees to binary. The hosts' pace needs no serial port, so most cases run on it. */
async function startTelnet(serve) {
  const hosts = [];
  const port = await listen((socket) => {
    const write = (bytes) => socket.write(bytes.toString('latin1').replaceAll('\xff', '\xff\xff'), 'latin1');
    const host = hostOn(write, () => socket.destroy());
    hosts.push(host);
    socket.write(Buffer.of(255, 253, 0, 255, 251, 0, 255, 253, 31));
    let held = '';
    socket.on('data', (bytes) => {
      const text = held + bytes.toString('latin1');
      held = '';
      const data = text.replace(/\xff(?:\xff|[\xfb-\xfe][^]|([\xfb-\xfe]?$))/g, (command, unfinished) => {
        if (unfinished !== undefined) held = command;
        return command === '\xff\xff' ? '\xff' : '';
      });
      host.hear(Buffer.from(data, 'latin1'));
    });
    void serve(host);
  });
  return { hosts, settings: { type: 'terminal', line: 'telnet', host: '127.0.0.1', port, allowUnencrypted: true } };
}

const openTelnet = async (script, serve) => open({ ...(await startTelnet(serve)).settings, script });

describe.skipIf(!hasTerminalTools)('terminal mailboxes', () => {
  test.each([
    ['gpnet', gpnetHost, ['clerk7', 'tulip93x', '2', '', '1', '', '5']],
    [
      'hawaii-medicaid',
      hawaiiHost,
      ['clerk7', 'tulip93x', '1', '5', ...[1, 2, 3, 4, 5].flatMap((area) => ['F', `#${area}`]), 'M', '9'],
    ],
    ['united-concordia', concordiaHost, ['clerk7;', 'tulip93x', 'xs', 'xack', 'x277u', 'x277', 'x271', 'xr', 'l']],
    [
      'expedite',
      expediteHost,
      [
        '+LOGON EXPASYNC ACCOUNT(ACCT1) USERID(clerk7) PASSWORD(tulip93x);',
        '+CONNECT ACCOUNT(BOX1) USERID(USER1) PASSWORD(heron41q);',
        '+SEND PROTOCOL(ZMODEM);',
        '+EOF;',
        '+SELECT EDIRCV(B) PROTOCOL(ZMODEM);',
        '+LOGOFF;',
      ],
    ],
  ])('%s dials, sends, collects and logs off over a pseudo-terminal', async (script, hostFor, typed) => {
    const files = { 'RSP00001.RSP': everyByte, 'RSP00002.RSP': Buffer.from('NM1*QC*1*QUIMBY') };
    const mailbox = newMailbox(files);
    const { host, settings } = await startModem(hostFor(mailbox));
    const connection = await open({ ...settings, script });
    await connection.upload('CLAIMS.X12', everyByte);
    expect(await filesFrom(connection)).toEqual(files);
    await connection.close();

    expect(mailbox.uploads).toEqual([everyByte]);
    await expect.poll(() => host.typed).toEqual(['AT&F&C1&D2', 'ATDT5550100199', ...typed]);
    const transcript = connection.steps.join('\n');
    expect(transcript).toMatch(/Sent: .*\*{8}/);
    expect(transcript).not.toMatch(/tulip|heron|QUIMBY/i);
  });

  test('a busy number may be tried again, and a missing port is named', async () => {
    const { settings } = await startModem(undefined, 'BUSY');
    const busy = await failureOf(open({ ...settings, script: 'gpnet' }));
    expect(busy.message).toContain('answered BUSY while dialling (555) 010-0199');
    expect(busy).not.toBeInstanceOf(Refused);
    const missing = await failureOf(open({ ...settings, device: `${settings.device}2`, script: 'gpnet' }));
    expect(missing.message).toContain('modem2 cannot be opened (No such file or directory)');
  });

  test('a job on a worker thread dials too, and leaves the port free for the next', async () => {
    const { host, settings } = await startModem(undefined, 'BUSY');
    const { workspace } = await newOffice({ ...login, ...settings, script: 'gpnet' }, secrets);
    const desk = openDesk({ dataFolder: workspace.folder });
    onTestFinished(() => desk.close());
    const dial = async () => JSON.stringify(await desk.workspace('office').run('testConnection', partner));
    expect([await dial(), await dial()]).toEqual(Array(2).fill(expect.stringContaining('answered BUSY')));
    expect(host.typed.filter((line) => line.includes('ATDT'))).toHaveLength(2);
  });

  test('a call dropped after +EOF is in doubt', async () => {
    const { settings } = await startModem(expediteHost(newMailbox(), { '+EOF': (host) => host.hangUp() }));
    const failure = await failureOf((await open({ ...settings, script: 'expedite' })).upload('A', everyByte));
    expect(failure).toBeInstanceOf(InDoubt);
    expect(failure.message).toContain('NO CARRIER');
  });

  test.each([
    ['upload\nexpect "SAVED"', true],
    ['upload uncommitted\nexpect "MORE?"\ncommit', false],
    ['expect "GO"\nupload', false],
  ])('a line dropped in %j is in doubt: %s', async (steps, isInDoubt) => {
    const connection = await openTelnet(`[send]\n${steps}`, (host) =>
      steps.startsWith('upload') ? host.rz().then(host.hangUp) : setImmediate(host.hangUp),
    );
    const sending = connection.upload('A', everyByte);
    expect((await failureOf(sending)) instanceof InDoubt).toBe(isInDoubt);
  });

  test('a drop after the delivery fails only the next file', async () => {
    const connection = await openTelnet('[send]\nupload\ndelivered\nexpect "menu"', (host) =>
      host.rz().then(host.hangUp),
    );
    expect(await connection.upload('A', everyByte)).toEqual({});
    expect(await failureOf(connection.upload('B', everyByte))).not.toBeInstanceOf(InDoubt);
  });

  test('a file that the host skips is not delivered', async () => {
    const connection = await openTelnet('[send]\nupload', (host) => host.rz({ A: 'earlier' }));
    expect((await failureOf(connection.upload('A', everyByte))).finding.id).toBe('TERM012E');
  });

  test.each([
    ['+LOGON', 'PASSWORD NOT VALID FOR USERID', NotAdmitted, 'TERM006E'],
    ['+CONNECT', '+INFORMATION EXCHANGE IS NOT CURRENTLY AVAILABLE', Error, 'TERM004E'],
    ['+EOF', 'REJECT: INVALID DESTINATION ID', Refused, 'TERM005E'],
    ['+EOF', 'ERROR IN SENDING DATA OVER TO INFORMATION EXCHANGE', Error, 'TERM004E'],
  ])('Expedite answers %s with %s', async (command, reply, kind, id) => {
    const opening = openTelnet('expedite', expediteHost(newMailbox(), { [command]: reply }));
    const failure = await failureOf(opening.then((connection) => connection.upload('A', everyByte)));
    expect(failure).toBeInstanceOf(kind);
    expect(failure.finding).toMatchObject({ id, short: expect.stringContaining(reply) });
  });

  test.each([
    ['gpnet', gpnetHost],
    ['expedite', expediteHost],
  ])('%s keeps a file that could not be stored', async (script, hostFor) => {
    const mailbox = newMailbox({ ANSWER: everyByte });
    const { hosts, settings } = await startTelnet(hostFor(mailbox));
    const connection = await open({ ...settings, script });
    const fillDisk = () => {
      throw new Error('disk full');
    };
    await expect(connection.receive(fillDisk)).rejects.toThrow('disk full');
    await connection.close();
    expect(hosts[0].typed.at(-1)).toMatch(/^(1|\+SELECT.*)$/);
    expect(await filesFrom(await open({ ...settings, script }))).toEqual({ ANSWER: everyByte });
  });

  test('a download damaged by noise is not kept', async () => {
    const garble = (bytes) => Buffer.from(bytes.toString('latin1').replace('QUIMBY', 'QUIMBZ'), 'latin1');
    const connection = await openTelnet('[collect]\ndownload', (host) => host.sz({ A: 'NM1*QUIMBY' }, { garble }));
    const keep = vi.fn();
    expect((await failureOf(connection.receive(keep))).finding.id).toBe('TERM011E');
    expect(keep).not.toHaveBeenCalled();
  });

  test('a prompt that never comes, an endless loop and a missing password are named', async () => {
    const { hosts, settings } = await startTelnet((host) => host.say('Welcome'));
    const failing = async (steps, given) =>
      (await failureOf(open({ ...settings, script: `[login]\n${steps}\n[send]\nupload` }, given))).message;
    expect(await failing('send "{password}"', {})).toContain('sends the password, which is blank');
    expect(await failing('send "{password}"', { password: 'a\rb' })).toContain('not one line');
    expect(hosts).toEqual([]);
    expect(await failing('timeout 0.01\nexpect "Name?"')).toContain('waiting for "Name?" at line 3');
    expect(await failing('again:\ngoto again')).toContain('stopped at line 3');
  });

  test('an office sends claims and a request over Telnet, and collects the answers', async () => {
    const mailbox = newMailbox();
    const { hosts, settings } = await startTelnet(expediteHost(mailbox));
    const office = await newOffice({ ...settings, ...login, script: 'expedite' }, secrets);
    office.take(caseBytes('claims.csv'));
    office.build();
    await office.send();
    await sendMessage(office.workspace, { ...partner, text: 'list function(get)\nlistname(A) requestid(R1);' });
    expect(mailbox.uploads.map(String)).toEqual([
      expect.stringMatching(/^ISA/),
      'list function(get)\r\nlistname(A) requestid(R1);\r\n',
    ]);
    expect(hosts[1].typed[2]).toContain('DESTACCT(*SYSTEM*) DESTUID(*ADMIN**)');

    mailbox.files = {
      ACK: groupAcknowledgment(controlOf(office), 'AK9*A*1*1*1'),
      R1: '*System:USA Errors:001 Warnings:000 At:2027/01/05-12:27:04 ReqID:R1\r\n-32150E: LISTNAME(A) is an invalid\r\n+      value.\r\n-32301I: Not processed.\r\n. LIST FUNCTION(GET) LISTNAME(A);\r\n',
    };
    const { files } = await collect(office.workspace, partner);
    expect(files.map(({ name, outcome }) => [name, outcome])).toEqual([
      ['ACK', 'posted'],
      ['R1', 'posted'],
    ]);
    expect(JSON.stringify(files[1])).toContain('LISTNAME(A) is an invalid value.');
    expect(mailbox.files).toEqual({});
    expect(everythingStored(office.workspace).includes(secrets.mailboxPassword)).toBe(false);
  });

  test.skipIf(!hasOpenSsh)('an OpenSSH shell moves files once its host key is approved', async () => {
    const server = await startOpenSsh({ config: ['ForceCommand PS1="ready> " /bin/sh'] });
    onTestFinished(server.stop);
    writeFileSync(join(server.downloadDir, 'ANSWER'), everyByte);
    const script = `[login]\nexpect "ready>"
      [send]\nsend "cd ${server.uploadDir}; rz -b"\nupload\nexpect "ready>"
      [collect]\nsend "sz -b ${server.downloadDir}/*"\ndownload\nexpect "ready>"
      [logoff]\nsend "exit"`;
    const { port, username, fingerprint } = server;
    const settings = { type: 'terminal', line: 'ssh', host: '127.0.0.1', port, username, script };

    const { workspace, profile } = await newOffice(settings);
    expect((await testConnection(workspace, partner)).hostKey.offered).toBe(fingerprint);
    approveHostKey(workspace, { ...partner, fingerprint });
    await savePartner(workspace, { profile });
    expect((await testConnection(workspace, partner)).hostKey).toBeUndefined();

    const keys = { mine: { kind: 'ssh', privateText: readFileSync(server.privateKeyFile, 'utf8') } };
    const channel = channelSchema.parse({ ...settings, hostKey: fingerprint, loginKey: 'mine' });
    const connection = await connect(channel, surroundingsOf({ keys }));
    onTestFinished(() => connection.close());
    await connection.upload('CLAIMS', everyByte);
    expect(readFileSync(join(server.uploadDir, 'CLAIMS'))).toEqual(everyByte);
    expect(await filesFrom(connection)).toEqual({ ANSWER: everyByte });
  });
});
