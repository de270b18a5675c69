import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { saveAutomation } from '../../electron/services/automation/change.ts';
import { listNotices } from '../../electron/services/automation/notices.ts';
import { listAutomations } from '../../electron/services/automation/records.ts';
import { Runner } from '../../electron/services/automation/runner.ts';
import { stopBackups } from '../../electron/services/backups/daily.ts';
import { jobs } from '../../electron/services/jobs/jobs.ts';
import { automationSchemas } from '../../shared/automation/settings.ts';
import { scratchFolder } from './files.ts';

/** A Monday. */
const start = '2040-01-02T07:00:00.000Z';

/** An office with a runner whose clock moves only when told, and whose jobs run on this thread and are listed. */
export function automated(office, options = {}) {
  const { workspace } = office;
  if (!options.backsUp) stopBackups(workspace);
  let moment = new Date(start);
  const started = [];
  const reports = [];
  const wait = (seconds) => (moment = new Date(moment.getTime() + seconds * 1000));
  const run = async (name, input) => {
    started.push(name);
    await options.beforeJob?.(name);
    return jobs[name](workspace, structuredClone(input));
  };
  function newRunner(more) {
    const runner = new Runner(
      { ...workspace, run },
      {
        clock: () => moment,
        sleep: async (milliseconds) => wait(milliseconds / 1000),
        report: (_lane, outcome) => reports.push(outcome),
        ...more,
      },
    );
    onTestFinished(() => runner.stop());
    return runner;
  }
  const runner = newRunner(options);
  const add = (kind, settings) =>
    saveAutomation(workspace, { settings: automationSchemas[kind].parse({ kind, ...settings }), at: moment }).id;
  return {
    ...office,
    runner,
    newRunner,
    started,
    reports,
    add,
    now: () => moment,
    schedule: (settings) => add('schedule', { partner: 'acme', zone: 'UTC', ...settings }),
    watch(settings) {
      const folder = join(scratchFolder(), 'drop');
      mkdirSync(folder);
      add('watch', { partner: 'acme', folder, ...settings });
      return { folder, drop: (name, content) => writeFileSync(join(folder, name), content) };
    },
    tickAfter(seconds) {
      wait(seconds);
      return runner.tick();
    },
    rows: () => listAutomations(workspace),
    notices: () => listNotices(workspace).reverse(),
  };
}
