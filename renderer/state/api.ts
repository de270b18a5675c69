import { hc, parseResponse, type ClientResponse } from 'hono/client';
import { create } from 'zustand';
import type { Api } from '../../electron/api/app.ts';
import type { Finding } from '../../shared/messages/finding.ts';
import { panelMessages } from '../../shared/messages/panels.ts';
import { Problem } from '../../shared/messages/problem.ts';
import type { ListQuery } from '../../shared/values/list.ts';
import { userMessages } from '../../shared/messages/users.ts';
import { refresh } from '../frame/stack.ts';
import { following } from '../frame/work.ts';
import { idleSeconds, untilSignedIn, useLock } from './lock.ts';

export type Workspace = 'office' | 'practice';

/** Whose data every request is about; none until the first start has chosen. */
export const useWorkspace = create<{ workspace: Workspace | undefined }>(() => ({ workspace: undefined }));

/** Moves the token out of the address, where it would be copied and bookmarked. */
export function takeToken(): boolean {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token === null) return false;
  sessionStorage.setItem('token', token);
  history.replaceState(null, '', location.pathname);
  return true;
}

const headers = () => ({ 'X-Claimdesk-Workspace': useWorkspace.getState().workspace ?? 'office' });

/**
 * Every failure becomes a `Problem`, so that callers see only what succeeded. A request that finds its session over
 * has done nothing: it waits for the sign-in and goes again.
 */
async function fetchOrRefuse(address: Parameters<typeof fetch>[0], init?: RequestInit): Promise<Response> {
  const token = sessionStorage.getItem('token');
  const sent = new Headers(init?.headers);
  sent.set('Authorization', `Bearer ${token ?? ''}`);
  sent.set('X-Claimdesk-Idle', String(idleSeconds()));
  const request = crypto.randomUUID();
  sent.set('X-Claimdesk-Request', request);
  const cancel = (): Promise<unknown> => api.jobs.cancel.$post({ json: { request } });
  const response = await following({ request, cancel }, fetch(address, { ...init, headers: sent })).catch(
    (cause: unknown) => {
      throw new Problem(panelMessages.unreachable(), { cause });
    },
  );
  if (response.ok) return response;
  const { error, findings } = (await response.json().catch(() => ({}))) as { error?: Finding; findings?: Finding[] };
  if (error?.id !== userMessages.signInFirst.definition.id) {
    throw new Problem(error ?? panelMessages.unreachable(), { findings });
  }
  // Unless this is a late answer, from before the last sign-in.
  if (useLock.getState().isLocked || token === sessionStorage.getItem('token')) await untilSignedIn();
  return fetchOrRefuse(address, init);
}

export const { api } = hc<Api>('/', { headers, fetch: fetchOrRefuse });

export const read = parseResponse;

/** Like `read`, and the panel shows the result at once, without waiting for the `changed` event. */
export const change = <Response extends ClientResponse<unknown>>(response: Promise<Response>) =>
  parseResponse(response).finally(refresh);

export type Result<Route extends (...input: never[]) => Promise<ClientResponse<unknown>>> = Awaited<
  ReturnType<typeof parseResponse<Awaited<ReturnType<Route>>>>
>;

export type RowOf<Route extends (...input: never[]) => Promise<ClientResponse<unknown>>> =
  Result<Route> extends { rows: (infer Row)[] } ? Row : never;

export const byId = (id: number) => ({ param: { id: String(id) } });

export const listQuery = ({ offset, limit, descending, ...query }: ListQuery) => ({
  ...query,
  offset: offset?.toString(),
  limit: limit?.toString(),
  descending: descending?.toString(),
});

/** A file as a request's body. Read first, since a failed upload would not say that the file was at fault. */
export async function upload(file: File) {
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch((cause: unknown) => {
      throw new Problem(panelMessages.unreadableFile({ name: file.name }), { cause });
    });
  return { init: { body: file } };
}
