import { join } from 'node:path';
import { Hono, type MiddlewareHandler } from 'hono';
import { hostMessages } from '../../shared/messages/hosts.ts';
import { createApi } from '../api/app.ts';
import { openDesk } from '../services/desk.ts';
import { newToken } from '../services/users/sessions.ts';
import { closingOn } from './closing.ts';
import { loadRendererFiles } from './renderer-files.ts';
import { noCaching, securityHeaders } from './security.ts';

/** The service and its panels behind one web-standard handler, which is all that a host needs. */
export interface Workstation {
  fetch: (request: Request) => Response | Promise<Response>;
  /** Where the first panel opens. The token is in the fragment, which a browser never sends. */
  startPath: string;
  isBusy(): boolean;
  /** Refuses new requests, ends event streams and waits for running work. */
  close(): Promise<void>;
}

// The source (electron/server) and the bundle (dist/node) lie equally deep.
const rendererFolder = join(import.meta.dirname, '..', '..', 'dist', 'renderer');

export function openWorkstation(options: {
  dataFolder: string;
  guards?: MiddlewareHandler[];
  key?: Buffer;
  /** Paths that wait to be opened in the viewer. The host adds to them, and the panels take them. */
  handedFiles?: string[];
}): Workstation {
  const files = loadRendererFiles(rendererFolder);
  const token = newToken();
  const desk = openDesk({ dataFolder: options.dataFolder, automates: true, key: options.key });
  const api = createApi(desk, { token, handedFiles: options.handedFiles });
  const closing = new AbortController();
  let closed: Promise<void> | undefined;

  const app = new Hono()
    .use(securityHeaders, noCaching, ...(options.guards ?? []), closingOn(closing.signal))
    .all('/api/*', (context) => api.fetch(context.req.raw))
    .get('*', (context) => {
      const file = files.get(context.req.path);
      return file ? context.body(file.bytes, 200, { 'Content-Type': file.type }) : context.notFound();
    })
    .notFound((context) => context.json({ error: hostMessages.noSuchAddress() }, 404));

  return {
    fetch: (request) => app.fetch(request),
    startPath: `/#token=${token}`,
    isBusy: () => desk.isBusy(),
    close() {
      closing.abort();
      return (closed ??= desk.close());
    },
  };
}
