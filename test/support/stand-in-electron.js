// `node --import` this, and the desktop app's own main script runs with no Electron. It shows that the shell is wired
// up, not that Electron behaves like this. The app's scheme is served on loopback, and the parent plays the system:
// it is sent `{ address }`, `{ script }` and `{ dialog }`, and sends `{ event, args }`.
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { registerHooks } from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { getRequestListener } from '@hono/node-server';

const nothing = () => undefined;
const server = createServer();

function isAllowed(emitter, name, ...args) {
  let isPrevented = false;
  emitter.emit(name, { preventDefault: () => (isPrevented = true) }, ...args);
  return !isPrevented;
}

export const app = Object.assign(new EventEmitter(), {
  getAppPath: () => process.argv[1],
  setPath: nothing,
  requestSingleInstanceLock: () => true,
  whenReady: () => Promise.resolve(),
  exit: (status) => process.exit(status),
});

export const protocol = {
  registerSchemesAsPrivileged: nothing,
  handle(scheme, answer) {
    const asTheApp = (request) =>
      answer(new Request(request.url.replace(/^http:..[^/]+/, `${scheme}://claimdesk`), request));
    server.on('request', getRequestListener(asTheApp, { overrideGlobalObjects: false }));
  },
};

export const Menu = { buildFromTemplate: nothing, setApplicationMenu: nothing };
export const screen = { getPrimaryDisplay: () => ({ workAreaSize: { width: 1920, height: 1040 } }) };

export const dialog = {
  showErrorBox: nothing,
  async showMessageBox(_window, { message, signal }) {
    process.send({ dialog: message });
    await once(signal, 'abort');
  },
};

export class BrowserWindow extends EventEmitter {
  webContents = Object.assign(new EventEmitter(), {
    session: new Proxy({}, { get: () => nothing }),
    setWindowOpenHandler: nothing,
    executeJavaScript: async (script) => process.send({ script }),
  });
  show = nothing;
  isMinimized = () => false;
  isDestroyed = () => false;

  async loadURL(url) {
    process.on('message', ({ event, args }) => (event === 'close' ? this.close() : isAllowed(app, event, ...args)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    process.send({ address: url.replace(/^app:..claimdesk/, `http://127.0.0.1:${server.address().port}`) });
  }

  close() {
    if (isAllowed(this, 'close') && isAllowed(app, 'will-quit')) app.exit(0);
  }
}

if (isMainThread) {
  registerHooks({ resolve: (name, context, next) => next(name === 'electron' ? import.meta.url : name, context) });
}
