import { newStopFlag, raise, untilCancelled } from '../services/jobs/cancelling.ts';
import type { Workspace } from '../services/workspace.ts';

/** The handlers stay, so that a signal that comes twice (from the terminal and a launcher) cannot cut a transfer. */
export function onStopSignal(stop: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, stop);
}

/** One Ctrl-C may arrive twice, from the terminal and from npm. */
const echoMilliseconds = 500;

/**
 * Ctrl-C stops a transfer between its files. Another, like the first in any other command, ends the process at once:
 * SQLite undoes what was not committed, and a file that was on its way is put in doubt.
 */
export async function untilInterrupted<Result>(
  workspace: Workspace,
  name: 'sendQueued' | 'collect',
  transfer: (workspace: Workspace) => Promise<Result>,
): Promise<Result> {
  const stop = newStopFlag();
  const stopListening = () => process.off('SIGINT', onInterrupt);
  function onInterrupt() {
    raise(stop);
    process.stderr.write('Stopping after the present file. Press Ctrl-C again to cut it off.\n');
    setTimeout(stopListening, echoMilliseconds).unref();
  }
  process.on('SIGINT', onInterrupt);
  return untilCancelled(workspace, { name, stop }, transfer).finally(stopListening);
}
