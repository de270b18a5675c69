import { isDeepStrictEqual } from 'node:util';
import { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { Sessions } from '../../services/users/sessions.ts';
import type { Env } from '../input.ts';

/** Going idle and signing out change no data, so nothing else would tell the stream. */
const checkMilliseconds = 1000;

/**
 * `changed` when the data did; `progress` with a line of text, which is empty when the work is over, and the name of
 * its request. The stream ends with its session, and when its user's rights change.
 */
export const eventRoutes = (sessions: Sessions) =>
  new Hono<Env>().get('/', (c) =>
    streamSSE(c, async (stream) => {
      const { workspace, token } = c.var;
      const { promise: ended, resolve: end } = Promise.withResolvers<undefined>();
      function goesOn(): boolean {
        try {
          if (isDeepStrictEqual(sessions.userOf(token), workspace.user)) return true;
        } catch {
          // The window learns why when it asks for the stream again.
        }
        end(undefined);
        return false;
      }
      stream.onAbort(() => end(undefined));
      const checks = setInterval(goesOn, checkMilliseconds).unref();
      const stopListening = workspace.listen((event) => {
        if (goesOn()) void stream.writeSSE({ event: event.type, data: JSON.stringify(event) });
      });
      // Whatever changed while the listener was away is covered by this first event.
      await stream.writeSSE({ event: 'changed', data: JSON.stringify({ type: 'changed' }) });
      await ended;
      clearInterval(checks);
      stopListening();
    }),
  );
