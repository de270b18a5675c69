import type { ClaimStatus } from '../../../shared/claims/status.ts';
import { claimMessages } from '../../../shared/messages/claims.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import type { Teaching } from '../../../shared/references/teaching.ts';
import { unpacked } from '../../store/packed.ts';
import { rowsAtOnce } from '../../store/store.ts';
import { awaitsRealSending, readyForReal } from '../claim-work/for-real.ts';
import { learnFrom } from '../references/learn.ts';
import type { Workspace } from '../workspace.ts';
import { reopen } from './actions.ts';
import { findingsOf } from './findings.ts';
import { addEvents, fromOffice, record, type Source } from './history.ts';
import { givesWay, lookalikesOf } from './lookalikes.ts';
import { type IncomingClaim, type PreparedClaim, preparedClaims } from './prepare.ts';
import { addClaims, type ClaimRecord, claimWithFingerprint, fingerprintOf, rewriteClaim } from './records.ts';

/** May be read from the file each time they are gone through. */
export type IncomingClaims = Iterable<IncomingClaim> & { length: number; prepared?: Iterable<PreparedClaim> };

export interface Intake {
  ready: number;
  invalid: number;
  held: number;
  duplicates: number;
  findings: Finding[];
}

const statusOf = ({ findings }: ClaimRecord) => (findings.some(isError) ? 'invalid' : 'ready');

/** Nearly every claim is unlike any that is here, which this tells quickly. */
const resemblesAnother = `SELECT 1 FROM claim_fingerprints WHERE fingerprint = ?
  UNION ALL SELECT 1 FROM claims WHERE claim_id = ? AND deleted_at IS NULL AND file IS NOT ?`;

class Intaker {
  readonly intake: Intake = { ready: 0, invalid: 0, held: 0, duplicates: 0, findings: [] };
  readonly #workspace: Workspace;
  readonly #partnerId: string;
  readonly #source: Source & { file: number };
  readonly #claims: IncomingClaims;
  readonly #teachings: Teaching[] = [];
  /** New claims that wait to be added together, by fingerprint. */
  readonly #waiting = new Map<string, ClaimRecord>();
  #inFile: Set<number | undefined> | undefined;

  constructor(workspace: Workspace, partnerId: string, file: number, claims: IncomingClaims) {
    this.#workspace = workspace;
    this.#partnerId = partnerId;
    this.#source = { ...fromOffice, file };
    this.#claims = claims;
  }

  take(claim: PreparedClaim): void {
    const { fingerprint, listed } = claim.record;
    const { store } = this.#workspace;
    if (
      this.#waiting.has(fingerprint) ||
      store.get(resemblesAnother, fingerprint, listed.claim_id, this.#source.file)
    ) {
      this.#takeFamiliar(claim);
    } else this.#takeNew(claim);
  }

  finish(): void {
    this.#addWaiting();
    learnFrom(this.#workspace, this.#teachings);
  }

  #learn(teaching: Teaching): void {
    if (this.#teachings.push(teaching) === rowsAtOnce) learnFrom(this.#workspace, this.#teachings.splice(0));
  }

  #takeNew({ record, teaching }: PreparedClaim): void {
    this.#learn(teaching);
    if (this.#waiting.set(record.fingerprint, record).size === rowsAtOnce) this.#addWaiting();
  }

  #addWaiting(): void {
    if (this.#waiting.size === 0) return;
    const records = [...this.#waiting.values()];
    this.#waiting.clear();
    const first = this.#add(records);
    records.forEach((each, index) => this.#count(first + index, statusOf(each), each.findings));
  }

  #add(records: ClaimRecord[]): number {
    const first = addClaims(this.#workspace, this.#partnerId, records, this.#source.file);
    const imports = records.map((_, index) => ({ claim: first + index, event: { kind: 'imported' as const } }));
    addEvents(this.#workspace, imports, this.#source);
    return first;
  }

  #count(claim: number, status: ClaimStatus, findings: Finding[] = []): void {
    this.intake[status === 'held' || status === 'ready' ? status : 'invalid']++;
    for (const finding of findings) this.intake.findings.push({ ...finding, claim });
  }

  #known(fingerprint: string): number | undefined {
    return claimWithFingerprint(this.#workspace, this.#partnerId, fingerprint);
  }

  #isStillInFile(id: number): boolean {
    this.#inFile ??= new Set(Array.from(this.#claims, ({ tree }) => this.#known(fingerprintOf(tree))));
    return this.#inFile.has(id);
  }

  #takeFamiliar(claim: PreparedClaim): void {
    const [workspace, { fingerprint }] = [this.#workspace, claim.record];
    this.#addWaiting();
    const known = this.#known(fingerprint);
    // The same content can be sound now, if its fault lay only in how the sheet's rows gave it.
    const isMended = (id: number) =>
      !claim.isMisgiven &&
      findingsOf(workspace, id).some((finding) => isError(finding) && finding.id.startsWith('SHET'));
    if (known !== undefined && awaitsRealSending(workspace, known)) {
      this.intake[readyForReal(workspace, known, this.#source.file) === 'ready' ? 'ready' : 'invalid']++;
    } else if (known !== undefined && !isMended(known)) this.intake.duplicates++;
    else this.#takeVersion(claim, known);
  }

  #takeVersion({ record: content, teaching }: PreparedClaim, known: number | undefined): void {
    const [workspace, partnerId, source] = [this.#workspace, this.#partnerId, this.#source];
    const { listed } = content;
    const claimId = listed.claim_id;
    const lookalikes = lookalikesOf(workspace, partnerId, source.file, unpacked(content.tree), listed).filter(
      ({ id }) => !this.#isStillInFile(id),
    );
    const replaced = known ?? lookalikes.find((each) => each.partner === partnerId && givesWay(workspace, each))?.id;
    const repeated = lookalikes.find(({ id, overlaps }) => id !== replaced && overlaps);

    const id = replaced ?? this.#add([content]);
    let status: ClaimStatus = statusOf(content);
    const notes: Finding[] = [];
    if (replaced !== undefined) {
      reopen(workspace, id);
      rewriteClaim(workspace, id, content);
      workspace.store.update('claims', id, { file: source.file });
      notes.push({ ...claimMessages.replaced({ claimId }), claimId });
      status = record(workspace, id, { kind: 'replaced' }, source);
    }
    this.#learn(teaching);
    if (repeated) {
      const hold = claimMessages.lookalike({ claimId, partner: repeated.partner, status: repeated.status });
      record(workspace, id, { kind: 'held', reasons: [{ code: hold.id, text: hold.message }] }, source);
      notes.push({ ...hold, claimId });
    }
    this.#count(id, repeated ? 'held' : status, [...notes, ...content.findings]);
  }
}

/** Each claim goes to a random place in five indexes, which take 250 MB for a million. */
const cacheMegabytes = 112;

/**
 * Stores a file's claims, faulty ones too. A claim that is already here is skipped. One that was corrected at its source
 * takes the place of its earlier version, unless that has been worked on or a payer holds it; then it is put on hold.
 */
export function takeInClaims(workspace: Workspace, partnerId: string, file: number, claims: IncomingClaims): Intake {
  const intaker = new Intaker(workspace, partnerId, file, claims);
  workspace.store.withCache(cacheMegabytes, () => {
    let count = 0;
    for (const claim of claims.prepared ?? preparedClaims(workspace, partnerId, claims)) {
      if (++count % 2000 === 0) workspace.progress(`Importing claim ${count} of ${claims.length}`);
      intaker.take(claim);
    }
    intaker.finish();
  });
  return intaker.intake;
}
