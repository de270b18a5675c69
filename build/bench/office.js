import { execFileSync } from 'node:child_process';
import {
  closeSync,
  cpSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { openWorkspace } from '../../electron/services/workspace.ts';
import { databaseFile } from '../../electron/store/database.ts';

export const partner = ['--partner', 'ACME'];

function writeProfile(folder) {
  const [uploadDir, downloadDir, path] = ['outbound', 'inbound', 'partner.json'].map((name) => join(folder, name));
  for (const mailbox of [uploadDir, downloadDir]) mkdirSync(mailbox);
  const profile = {
    ...{ id: 'ACME', name: 'Acme Clearinghouse', preset: 'generic', mode: 'test' },
    submitter: { id: 'SUB001', name: 'Lakeside Billing', contact: 'Front Desk', phone: '3015550100' },
    receiver: { id: 'ACME01', name: 'Acme Clearinghouse' },
    channel: { type: 'folder', uploadDir, downloadDir },
  };
  writeFileSync(path, JSON.stringify(profile));
  return path;
}

/** How far an office has come, and the command that takes it there from the stage before. */
const stages = {
  'set up': { args: ({ folder }) => ['partner', 'import', writeProfile(folder)] },
  imported: { after: 'set up', args: ({ samples }) => ['import', samples[837], ...partner] },
  built: { after: 'imported', args: () => ['build', ...partner] },
  sent: { after: 'built', args: () => ['send', ...partner] },
};

export function countIn(data, rows) {
  const { store } = openWorkspace(data);
  try {
    return store.number(`SELECT count(*) FROM ${rows}`);
  } finally {
    store.close();
  }
}

/** Spares working out a stage that timed work has just reached. */
export function keepStage({ folder }, stage, data) {
  if (!existsSync(join(folder, stage))) renameSync(data, join(folder, stage));
}

/** Makes `data` a fresh copy of the office at a stage. Each stage is worked out once. */
export function restoreStage(setting, stage, data) {
  const { after, args } = stages[stage];
  const kept = join(setting.folder, stage);
  if (!existsSync(kept)) {
    if (after) restoreStage(setting, after, kept);
    const [node, built] = setting.cli;
    execFileSync(node, [built, ...args(setting), '--data', kept], { stdio: 'pipe' });
  }
  rmSync(data, { recursive: true, force: true });
  cpSync(kept, data, { recursive: true });
  // Otherwise the timed work's first sync would have to write the whole copy.
  const database = openSync(databaseFile(data), 'r+');
  fsyncSync(database);
  closeSync(database);
}
