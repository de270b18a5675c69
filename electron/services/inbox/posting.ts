import type { Verdict } from '../../../shared/acknowledgments/acknowledgment.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { digestOf } from '../digest.ts';
import type { Workspace } from '../workspace.ts';

/** One file on its way into the database, and what has come of it so far. */
export interface Posting {
  workspace: Workspace;
  profile: Profile;
  file: number;
  /** A phrase for each response that was posted. */
  posted: string[];
  duplicates: number;
  /** The files that first brought the responses that were repeats. */
  repeated: Set<number>;
  unmatched: number;
  findings: Finding[];
}

export const newPosting = (workspace: Workspace, profile: Profile, file: number): Posting => ({
  workspace,
  profile,
  file,
  posted: [],
  duplicates: 0,
  repeated: new Set(),
  unmatched: 0,
  findings: [],
});

export const fingerprintOfMeaning = (meaning: unknown[]): string => digestOf(JSON.stringify(meaning));

/** Notes a response by what it says. False, and counted as a duplicate, if that was posted before. */
export const isFirstPosting = (posting: Posting, ...meaning: unknown[]): boolean =>
  isFirstWith(posting, fingerprintOfMeaning(meaning));

export function isFirstWith(posting: Posting, fingerprint: string): boolean {
  const { store } = posting.workspace;
  const earlier = store.get<{ file: number }>('SELECT file FROM postings WHERE fingerprint = ?', fingerprint);
  if (earlier) {
    posting.duplicates++;
    posting.repeated.add(earlier.file);
  } else store.insert('postings', { fingerprint, file: posting.file });
  return !earlier;
}

export interface Unmatched {
  type: 'TA1' | '999' | '997' | '824' | '277CA' | '277' | '835' | '271';
  /** Nothing fitted, more than one claim did, or the amount paid is no number. */
  why: 'none' | 'several' | 'unreadable';
  claimId?: string;
  patient?: string;
  paid?: Cents;
  remittedClaim?: number;
  /** What it says, in words and as read. */
  response: { text: string; [part: string]: unknown };
}

export function keepUnmatched(posting: Posting, unmatched: Unmatched): void {
  const { type, why, claimId = '', patient = '', paid, remittedClaim, response } = unmatched;
  posting.workspace.store.insert('unmatched', {
    file: posting.file,
    type,
    why,
    claim_id: claimId,
    patient,
    paid,
    remitted_claim: remittedClaim,
    response: JSON.stringify(response),
  });
  posting.unmatched++;
}

export const inWords = ({ accepted, reasons }: Verdict): string =>
  [accepted ? 'Accepted.' : 'Rejected.', ...reasons.map(({ text }) => text)].join(' ');
