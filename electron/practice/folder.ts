import { randomBytes } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import ssh2 from 'ssh2';
import { Problem } from '../../shared/messages/problem.ts';
import { transferMessages } from '../../shared/messages/transfer.ts';
import { stampOf } from '../../shared/values/dates.ts';
import { createPrivateFile, writeAside } from '../store/new-file.ts';
import { rename } from '../store/rename.ts';
import { reasonOf, unlessMissing } from '../store/system-error.ts';
import { takeTurn } from '../store/lock.ts';
import { type Answer, answerFile } from './answers.ts';
import type { Decision } from './ledger.ts';

export const uploadDir = 'inbound';
export const downloadDir = 'outbound';

/** ssh2 now and then makes an ed25519 key that it cannot read back. */
function newHostKey(): string {
  const key = ssh2.utils.generateKeyPairSync('ed25519').private;
  return ssh2.utils.parseKey(key) instanceof Error ? newHostKey() : key;
}

export async function keptText(path: string, make: () => string | Promise<string>): Promise<string> {
  const kept = await readFile(path, 'utf8').catch(unlessMissing);
  if (kept !== undefined) return kept;
  await createPrivateFile(path, await make());
  return readFile(path, 'utf8');
}

/** Makes whatever the payer's folder lacks, and returns what the payer is known by. */
export async function prepareFolder(folder: string): Promise<{ hostKey: string; password: string }> {
  for (const name of [uploadDir, downloadDir]) await mkdir(join(folder, name), { recursive: true, mode: 0o700 });
  return {
    hostKey: await keptText(join(folder, 'host-key'), newHostKey),
    password: (await keptText(join(folder, 'password'), () => randomBytes(18).toString('base64url'))).trim(),
  };
}

/** Whatever stops one of the payer's servers from starting is told in words. */
export const starting = <Server>(folder: string, start: () => Promise<Server>): Promise<Server> =>
  start().catch((cause: unknown) => {
    throw new Problem(transferMessages.practicePayerUnavailable({ folder, reason: reasonOf(cause) }), { cause });
  });

const ledgerIn = (folder: string) => join(folder, 'ledger.json');

/** The desktop and the command line may each be running a payer in this folder. */
const inTurn = <Result>(folder: string, work: () => Promise<Result>) => takeTurn(folder, 'counter', work);

/** Uses up control numbers, and gives the ledger as the file would leave it. */
async function workOut(folder: string, bytes: Uint8Array) {
  const counterFile = join(folder, 'counter');
  let last = Number(await keptText(counterFile, () => '0'));
  if (!Number.isSafeInteger(last)) throw new Error(`${counterFile} does not hold a number`);
  const ledger = JSON.parse(await keptText(ledgerIn(folder), () => '[]')) as Decision[];
  const answers = answerFile(bytes, { stamp: stampOf(new Date()), nextNumber: () => ++last, ledger });
  await rename(await writeAside(folder, String(last), 0o600), counterFile);
  return { answers, ledger };
}

/** Keeps an uploaded file and puts its answers in the mailbox. */
export const receiveFile = (folder: string, name: string, bytes: Uint8Array): Promise<void> =>
  inTurn(folder, async () => {
    const { answers, ledger } = await workOut(folder, bytes);
    if (!(await createPrivateFile(join(folder, uploadDir, name), bytes))) throw new Error('The name is taken');
    await rename(await writeAside(folder, JSON.stringify(ledger), 0o600), ledgerIn(folder));
    for (const answer of answers) await createPrivateFile(join(folder, downloadDir, answer.name), answer.text);
  });

/** For a question, which decides nothing and so is not kept. */
export const answerAtOnce = (folder: string, bytes: Uint8Array): Promise<Answer[]> =>
  inTurn(folder, async () => (await workOut(folder, bytes)).answers);
