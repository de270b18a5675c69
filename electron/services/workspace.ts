import { userInfo } from 'node:os';
import type { Message } from '../../shared/messages/catalogue.ts';
import type { Finding } from '../../shared/messages/finding.ts';
import type { User } from '../../shared/users/roles.ts';
import { type Day, stampOf } from '../../shared/values/dates.ts';
import { explainFolderError, explainStoreError } from '../store/database.ts';
import { enterFolder } from '../store/occupancy.ts';
import { Store } from '../store/store.ts';
import { noteBegun, refuseLostDatabase, unlock } from '../store/vault.ts';

/** What it takes to open a data folder, and who does. Plain data, so that it can cross threads. */
export interface Access {
  /** Encrypts the database and seals its secrets. */
  key: Buffer;
  /** Who is acting, for the record. */
  actor: string;
  /** Absent for a lone user, the command line and automation. */
  user?: User;
}

/** One data folder, as a service sees it. */
export interface Workspace extends Access {
  folder: string;
  store: Store;
  /**
   * Tells whoever is waiting how long work is going. Never holds patient data. This is also where work that has been
   * cancelled stops, by throwing `Cancelled`, unless it must go on.
   */
  progress(text: string, options?: { mustGoOn?: boolean }): void;
}

/** What every change answers with: a line to show, and whatever else needs attention. */
export interface Outcome {
  notice: Message;
  findings: Finding[];
}

export const outcomeOf = (notice: Message, findings: Finding[] = []): Outcome => ({ notice, findings });

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a number that has no name.
    return `user ${String(process.getuid?.())}`;
  }
}

/** Without a key, the folder's own is looked for. Without an actor, it is the system's user. */
export function openWorkspace(
  folder: string,
  progress: Workspace['progress'] = () => undefined,
  access: Partial<Access> = {},
): Workspace {
  let leave: (() => void) | undefined;
  let store: Store | undefined;
  try {
    leave = enterFolder(folder);
    refuseLostDatabase(folder);
    const { key = unlock(folder), actor = systemUser(), user } = access;
    store = new Store(folder, key, leave);
    noteBegun(folder);
    return { folder, key, actor, user, store, progress };
  } catch (error) {
    store?.close();
    leave?.();
    throw explainFolderError(error, folder);
  }
}

/** Opens a data folder for one piece of work. */
export async function withWorkspace<Result>(
  folder: string,
  progress: Workspace['progress'],
  work: (workspace: Workspace) => Result | Promise<Result>,
  access?: Partial<Access>,
): Promise<Result> {
  const workspace = openWorkspace(folder, progress, access);
  try {
    return await work(workspace);
  } catch (error) {
    throw explainStoreError(error, folder);
  } finally {
    workspace.store.close();
  }
}

export const now = (): string => new Date().toISOString();

export const today = (): Day => stampOf(new Date()).day;

export { found } from '../../shared/messages/found.ts';
