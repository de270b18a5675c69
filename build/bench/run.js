import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { giveUp, inProject, say } from '../project.js';
import { findNode } from '../runtime.js';
import { cases } from './cases.js';
import { measure } from './measure.js';
import { countIn, keepStage, restoreStage } from './office.js';
import { writeSample } from './samples.js';

/** On much more, node-x12 runs out of memory and the launcher's own start no longer shows. */
const MOST_FOR_ALL = 100_000;

const { values: options } = parseArgs({
  options: {
    claims: { type: 'string' },
    runs: { type: 'string', default: '5' },
    only: { type: 'string' },
  },
});
const isOfPanels = options.only === 'panels';
const [claims, runs] = [Number(options.claims ?? (isOfPanels ? 1_000_000 : 100_000)), Number(options.runs)];
const chosen = cases.filter(({ name }) => (options.only ?? name) === name);
const built = inProject('dist', 'node', 'cli.js');
if (![claims, runs].every((count) => Number.isInteger(count) && count > 0)) {
  giveUp('--claims and --runs each take a whole number above zero.');
}
if (chosen.length === 0 && !isOfPanels)
  giveUp(`--only takes one of: ${cases.map(({ name }) => name).join(', ')}, panels.`);
if (!existsSync(built)) giveUp('Claimdesk has not been built. Run "npm run build" first.');
const node = findNode();

/** The first is the yardstick. */
function contendersFor(work, setting) {
  const library = (name, runs) => ({
    name,
    runs,
    command: () => [node, inProject('build', 'bench', 'split.js'), name, setting.samples[work.sample]],
    isRight: (count) => count === claims,
  });
  const data = join(setting.folder, 'data');
  const claimdesk = (name, ...start) => ({
    name: `${work.name}, ${name}`,
    runs,
    command() {
      if (work.stage) restoreStage(setting, work.stage, data);
      return [...start, ...work.args(setting), '--data', data, '--json'];
    },
    isRight: (json) => work.isRight(json, claims, (rows) => countIn(data, rows)),
  });
  return [
    library('x12-parser', runs),
    claimdesk('directly', node, built),
    ...(claims <= MOST_FOR_ALL
      ? [claimdesk('by the launcher', node, inProject('build', 'claimdesk.js')), library('node-x12', 1)]
      : []),
  ];
}

const median = (results, figure) => results.map((result) => result[figure]).sort((a, b) => a - b)[results.length >> 1];
const rounded = (number) => Number(number.toFixed(2));

function compare(work, setting) {
  const contenders = contendersFor(work, setting).map((contender) => ({ ...contender, results: [] }));
  // Taking turns spreads the machine's other work evenly.
  for (let run = 0; run < runs; run++) {
    for (const { name, command, isRight, results } of contenders.filter((contender) => run < contender.runs)) {
      const result = measure(command(), setting.folder);
      if (!isRight(JSON.parse(result.output))) throw new Error(`${name} gave a wrong answer.`);
      results.push(result);
    }
  }
  if (work.reaches) keepStage(setting, work.reaches, join(setting.folder, 'data'));
  const rowOf = (results) => ({
    seconds: rounded(median(results, 'seconds')),
    multiple: rounded(median(results, 'seconds') / median(contenders[0].results, 'seconds')),
    'CPU seconds': rounded(median(results, 'cpuSeconds')),
    'CPU multiple': rounded(median(results, 'cpuSeconds') / median(contenders[0].results, 'cpuSeconds')),
    'peak MB': Math.round(Math.max(...results.map(({ megabytes }) => megabytes))),
  });
  const size = Math.round(statSync(setting.samples[work.sample]).size / 1e6);
  console.log(`${work.name} the ${work.sample} (${size} MB): at most ${rounded(work.target)} and ${work.megabytes} MB`);
  console.table(Object.fromEntries(contenders.map(({ name, results }) => [name, rowOf(results)])));
}

function compareAll(folder) {
  say(`Writing ${claims.toLocaleString('en-US')} claims and their payments.`);
  const samples = { 837: join(folder, 'claims.837'), 835: join(folder, 'payments.835') };
  for (const [type, path] of Object.entries(samples)) writeSample(path, type, claims);
  for (const work of chosen) compare(work, { folder, samples, cli: [node, built] });
}

const folder = mkdtempSync(join(tmpdir(), 'claimdesk-bench-'));
// The user's own keychain is left alone.
process.env.CLAIMDESK_KEY_FILE = join(folder, 'key');
try {
  if (isOfPanels) await (await import('./panels/run.js')).timePanels({ cli: [node, built], folder, claims, runs });
  else compareAll(folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
