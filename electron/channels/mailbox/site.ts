import type { Message } from '../../../shared/messages/catalogue.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { transferMessages } from '../../../shared/messages/transfer.ts';
import type { MailboxSettings } from '../../../shared/partners/channels/mailbox.ts';

export interface Place {
  folder: string;
  name: string;
}

export interface Entry {
  name: string;
  isFolder: boolean;
  size: number | undefined;
}

/** What is under a name. A cut-off attempt may leave an `empty` file; a write-only folder gives `unknown`. */
export type Occupancy = 'absent' | 'empty' | 'taken' | 'unknown';

export interface Writing {
  mayReplace: boolean;
  /** Told before bytes leave, and of none before the file exists: the most that the other side may hold. */
  mayHold(bytes: number): void;
}

export type FolderRole = 'upload' | 'download' | 'archive';

/** The few things that a server or a drive does with files. A refusal is `Declined`; a lost answer is another `Problem`. */
export interface Site {
  /** None for the drives of this computer. */
  host?: string;
  /** One spelling of a folder, however it was typed. Never declines. */
  resolve(folder: string): Promise<string>;
  /** Declines if the folder cannot be used. */
  visit(folder: string): Promise<void>;
  /** A link to a file is a file. A link to a folder is left out, since it may lead in a circle. */
  entries(folder: string): Promise<Entry[]>;
  /** Never declines. */
  look(place: Place): Promise<Occupancy>;
  read(place: Place): Promise<Uint8Array>;
  /** Returns false, having sent nothing, if the name is taken. A server's `empty` file is replaced. */
  write(place: Place, bytes: Uint8Array, writing: Writing): Promise<boolean>;
  rename(from: Place, to: Place): Promise<void>;
  remove(place: Place): Promise<void>;
  close(): Promise<void>;
}

export interface Mailbox {
  site: Site;
  settings: MailboxSettings;
  log: (step: string) => void;
}

export const folderMissing = ({ host }: Site, role: FolderRole, folder: string): Message =>
  host
    ? transferMessages.folderMissing({ role, folder: folder || '.', host })
    : transferMessages.localFolderMissing({ role, folder });

/** A device, a stream within another file, or a name that other programs could not open. */
const unfitForWindows = /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)|[<>:"|?*\\]|[. ]$/i;

/** Refuses a name that would lead out of its folder, or that this computer's drives cannot hold. */
export function plainName({ host }: Site, name: string): string {
  const leadsOut = ['', '.', '..'].includes(name) || ['/', '\0'].some((mark) => name.includes(mark));
  if (leadsOut) throw new Problem(transferMessages.notAFileName({ name }));
  if (!host && process.platform === 'win32' && unfitForWindows.test(name)) {
    throw new Problem(transferMessages.notForWindows({ name }));
  }
  return name;
}

/** Joined as typed, not normalized: the names of a mailbox's folders need not follow any file system's rules. */
export const pathOf = ({ folder, name }: Place): string =>
  `${folder}${folder === '' || folder.endsWith('/') ? '' : '/'}${name}`;

/** The other side answered no, so the request was not carried out and the connection is still good. */
export class Declined extends Problem {
  readonly why: 'missing' | 'denied' | 'other';
  readonly reason: string;

  constructor(why: Declined['why'], step: string, reason: string) {
    super(why === 'denied' ? transferMessages.permissionDenied({ step }) : transferMessages.refused({ step, reason }));
    this.why = why;
    this.reason = reason;
  }
}

export const isMissing = (error: unknown): boolean => error instanceof Declined && error.why === 'missing';

/** For `.catch()`: says what it is that is missing. */
export const whenMissing =
  (message: Message) =>
  (cause: unknown): never => {
    throw isMissing(cause) ? new Problem(message, { cause }) : cause;
  };

const instead =
  (kind: new (...values: never[]) => Problem) =>
  <const Result>(result: Result) =>
  (error: unknown): Result => {
    if (!(error instanceof kind)) throw error;
    return result;
  };

/** For `.catch()`: a refusal gives this result, and any other failure stands. */
export const ifDeclined = instead(Declined);

/** For `.catch()`: as `ifDeclined`, for a step that may even lose the connection. */
export const ifProblem = instead(Problem);
