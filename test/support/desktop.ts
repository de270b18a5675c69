import { fork } from 'node:child_process';
import { on, once } from 'node:events';

const standIn = new URL('stand-in-electron.js', import.meta.url);

/** Runs a built main script of the desktop app on the stand-in for Electron. */
export async function startDesktop(main, args, options) {
  const child = fork(main, args, { execArgv: ['--import', standIn.href], ...options });
  const ended = once(child, 'exit');
  const messages = on(child, 'message', { close: ['exit'] });
  /** The next thing of this kind that the app does. */
  async function next(kind) {
    const { value, done } = await messages.next();
    if (done) throw new Error(`The desktop app ended before its next ${kind}.`);
    return value[0][kind] ?? next(kind);
  }
  const emit = (event, ...args) => child.send({ event, args });
  const stop = () => (child.kill(), ended);
  return { address: await next('address'), next, emit, ended, stop };
}
