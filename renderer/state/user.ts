import { create } from 'zustand';
import type { User } from '../../shared/users/roles.ts';
import { usualIdleMinutes } from '../../shared/users/settings.ts';
import { useRights } from '../frame/rights.ts';
import { refresh } from '../frame/stack.ts';
import { api, read } from './api.ts';
import { idleSeconds, lock, noteTouch, unlock, useLock } from './lock.ts';

/** No user while the office has none, and until the first sign-in. */
export const useUser = create<{ user: User | null; idleMinutes: number }>(() => ({
  user: null,
  idleMinutes: usualIdleMinutes,
}));

useUser.subscribe(({ user }, before) => {
  useRights.setState({ user: user ?? undefined });
  if (user?.role !== before.user?.role) refresh();
});

const beatSeconds = 15;

export const noteUser = async () => useUser.setState(await read(api.users.me.$get()));

/** The panels wait for the person who left them. Anyone else gets a fresh window. */
export async function signIn(name: string, password: string): Promise<void> {
  const { token, user } = await read(api.users['sign-in'].$post({ json: { name, password } }));
  const before = useUser.getState().user;
  sessionStorage.setItem('token', token);
  if (before && before.id !== user.id) {
    location.reload();
    return;
  }
  useUser.setState({ user });
  noteTouch();
  unlock();
}

/** Ends the session, and keeps the panels for its user's return. */
export function lockWindow(): void {
  const token = sessionStorage.getItem('token') ?? '';
  lock();
  sessionStorage.removeItem('token');
  // Not through `api`, which would wait for the next sign-in and end that session.
  fetch(api.users['sign-out'].$path(), {
    method: 'POST',
    headers: { Authorization: `Bearer ${token}` },
    keepalive: true,
  }).catch(() => undefined);
}

export function signOut(): void {
  lockWindow();
  location.reload();
}

/** Tells the service of work that makes no request, and locks on time even when the service is out of reach. */
export function watchIdleness(): void {
  function lockIfIdle() {
    const { user, idleMinutes } = useUser.getState();
    if (user && !useLock.getState().isLocked && idleSeconds() >= idleMinutes * 60) lockWindow();
  }
  function onTouch() {
    // A computer that has slept ran no timers.
    lockIfIdle();
    noteTouch();
  }
  for (const type of ['keydown', 'pointerdown', 'wheel']) window.addEventListener(type, onTouch, { capture: true });
  setInterval(() => {
    lockIfIdle();
    const isAtWork = useUser.getState().user && !useLock.getState().isLocked && idleSeconds() <= beatSeconds;
    if (isAtWork) noteUser().catch(() => undefined);
  }, beatSeconds * 1000);
}
