import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { withWorkspace } from '../../../electron/services/workspace.ts';
import { say } from '../../project.js';
import { writeSample } from '../samples.js';
import { workFirstDays } from './first-days.js';
import { growOffice } from './grow.js';
import { requestsFor } from './requests.js';

const TARGET_MS = 100;

/** For the service to read its copy of the claims. */
const SETTLING_MS_A_CLAIM = 0.012;

/** Starts `serve`, and opens it as a window does. */
async function startService([node, built], data) {
  const start = performance.now();
  const child = spawn(node, [built, 'serve', '--data', data], { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(child, 'exit');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
  const { origin, hash } = new URL(/http:\S+/.exec(line)[0]);
  const headers = { Authorization: `Bearer ${hash.replace('#token=', '')}` };

  /** A quick wrong answer does not count. */
  async function ask(path, init) {
    const response = await fetch(`${origin}/api/${path}`, { ...init, headers: { ...headers, ...init?.headers } });
    const answer = await response.json();
    const isEmpty = (answer.rows ?? answer).length === 0 && !path.endsWith('#none');
    if (!response.ok || isEmpty) throw new Error(`${path} gave a wrong answer. ${answer.error?.message ?? ''}`);
    return answer;
  }
  await ask('session');
  await ask('partners');
  const news = await fetch(`${origin}/api/events`, { headers });
  await ask('overview');
  const firstPanelMs = performance.now() - start;
  return { ask, firstPanelMs, stop: () => news.body.cancel().then(() => child.kill() && ended) };
}

async function timeTurn({ ask }, claims, turn) {
  const timings = [];
  for (const [panel, paths] of Object.entries(requestsFor(claims, turn))) {
    for (const path of paths) {
      const start = performance.now();
      await ask(path);
      timings.push({ panel, path, ms: performance.now() - start });
    }
  }
  return timings;
}

async function timeIdle(service, claims, runs) {
  const timings = [];
  for (let turn = 0; turn < runs; turn++) {
    // Any write empties the service's cache of pages, as it does all day in an office.
    const body = JSON.stringify({ ids: [1], text: `Turn ${turn}` });
    await service.ask('worklists/note', { method: 'POST', body, headers: { 'Content-Type': 'application/json' } });
    timings.push(...(await timeTurn(service, claims, turn)));
  }
  return timings;
}

/** Imports a tenth as many claims again and again, until all has been asked `runs` times, and once after a commit. */
async function timeDuringImports(service, claims, runs, folder) {
  const [path, count] = [join(folder, 'more.837'), Math.ceil(claims / 10)];
  writeSample(path, '837', count);
  const newMark = () => Date.now().toString(36).toUpperCase();
  const sample = readFileSync(path, 'latin1').replace(/(?<=CLM\*|\*MI\*)/g, '#'.repeat(newMark().length));
  const [body, places] = [Buffer.from(sample, 'latin1'), Array.from(sample.matchAll(/#+/g), ({ index }) => index)];
  const progress = { isWanted: true, hasCommitted: false };
  async function keepImporting() {
    while (progress.isWanted) {
      // New ids make new claims. They are written in place, since this process is also timing.
      const mark = Buffer.from(newMark());
      for (const place of places) body.set(mark, place);
      // Given the bytes themselves, `fetch` would stop this process for a third of a second to copy them.
      const upload = { body: ReadableStream.from([body]), duplex: 'half', headers: { 'Content-Length': body.length } };
      const { imported } = await service.ask('files?partnerId=ACME&name=more.837', { method: 'POST', ...upload });
      if (imported !== count) throw new Error('The import gave a wrong answer.');
      progress.hasCommitted = true;
    }
  }
  async function keepAsking() {
    const timings = [];
    for (let turn = 0; progress.isWanted; turn++) {
      const isLast = progress.hasCommitted && turn + 1 >= runs;
      timings.push(...(await timeTurn(service, claims, turn % runs)));
      progress.isWanted = !isLast;
    }
    return timings;
  }
  return (await Promise.all([keepAsking(), keepImporting()]))[0];
}

const percentile = (values, share) =>
  Math.round(values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]);

function report(title, timings) {
  const groups = [...Map.groupBy(timings, ({ panel }) => panel), ['all', timings]];
  const rowOf = (times) => ({
    requests: times.length,
    'median ms': percentile(times, 0.5),
    '95th percentile': percentile(times, 0.95),
    slowest: percentile(times, 1),
  });
  console.log(`${title}: at most ${TARGET_MS} ms at the 95th percentile`);
  console.table(Object.fromEntries(groups.map(([panel, own]) => [panel, rowOf(own.map(({ ms }) => ms))])));
  for (const { path, ms } of timings.toSorted((a, b) => b.ms - a.ms).slice(0, 10)) {
    if (ms > TARGET_MS) console.log(`${String(Math.round(ms)).padStart(6)} ms  ${path}`);
  }
}

/** `cli` is Node and the built command line. An office that is already in `folder` is used as it is. */
export async function timePanels({ cli, folder, claims, runs }) {
  const data = join(folder, 'data');
  if (!existsSync(data)) {
    say(`Filling an office with ${claims.toLocaleString('en-US')} claims.`);
    mkdirSync(folder, { recursive: true });
    await withWorkspace(data, undefined, async (workspace) => {
      await workFirstDays(workspace, folder);
      growOffice(workspace, claims);
    });
  }
  const starts = [];
  for (let run = 0; run < runs; run++) {
    const { firstPanelMs, stop } = await startService(cli, data);
    starts.push(firstPanelMs);
    await stop();
  }
  console.log(`From the process's start to the first panel's data: ${percentile(starts, 0.5)} ms, of at most 1,500`);

  const service = await startService(cli, data);
  try {
    await pause(claims * SETTLING_MS_A_CLAIM);
    report('Idle', await timeIdle(service, claims, runs));
    report('During an import', await timeDuringImports(service, claims, runs, folder));
  } finally {
    await service.stop();
  }
}
