import { type SentClaim, writeClaimBatch } from '../../../shared/claims/batch.ts';
import type { ClaimTree, ClaimType } from '../../../shared/claims/claim.ts';
import { marksOf } from '../../../shared/claims/match.ts';
import { settingsOf } from '../../../shared/partners/presets/index.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { inParts } from '../../../shared/values/parts.ts';
import { listedName } from '../../../shared/values/words.ts';
import { type Packed, packed, rootMarksOf, unpacked } from '../../store/packed.ts';
import { listed, rowsAtOnce } from '../../store/store.ts';
import { withAttachments } from '../attachments/batch.ts';
import { forecastOf } from '../claims/forecast.ts';
import type { Happening } from '../claims/history.ts';
import type { SideTask } from '../side-thread/task.ts';
import { found, type Workspace } from '../workspace.ts';
import { envelopeOf, referenceOf } from './envelope.ts';
import { routingOfClaim } from './frozen.ts';
import type { PlannedFile } from './plan.ts';

const packedTreeOf = ({ store }: Workspace, id: number) =>
  found(store.get<{ tree: Packed<ClaimTree> }>('SELECT tree FROM claim_contents WHERE claim = ?', id), 'claim').tree;

export const treeOf = (workspace: Workspace, id: number): ClaimTree => unpacked(packedTreeOf(workspace, id));

/** A file with the numbers that it will take. */
export interface NumberedFile extends PlannedFile {
  control: number;
  firstSubmission: number;
}

function frozen(
  { tree, changes, first, last }: SentClaim,
  claim: { id: number; submission: number; attachments: number[] },
) {
  const { id, submission, attachments } = claim;
  const marks = marksOf(tree);
  const { claimId, payerName, serviceDate, charged } = marks;
  return {
    item: { id, claim: id, claimId, patient: listedName(marks.patient), payerName, serviceDate, charged },
    changes: changes.map((change) => ({ ...change, where: `claim ${claimId}` })),
    submission: { id: submission, claim: id, claimId, first, last, marks: JSON.stringify(marks), tree: packed(tree) },
    followers: attachments.map((attachment) => ({ attachment, submission })),
  };
}

export const batchingOf = ({ id, claim }: { id: number; claim: number }): Happening => ({
  claim,
  event: { kind: 'batched', submission: id },
});

/** The text of a file, and each claim in it as it goes out. */
function writtenFile(workspace: Workspace, profile: Profile, type: ClaimType, plan: NumberedFile) {
  const { setPer } = settingsOf(profile);
  const envelope = envelopeOf(profile, type, plan.control, plan.payerId);
  const stored = plan.ids.map((id, index) => ({
    id,
    submission: plan.firstSubmission + index,
    text: packedTreeOf(workspace, id),
  }));
  const bySet = Map.groupBy(stored, ({ id, text }) =>
    [
      rootMarksOf(text).purpose,
      setPer === 'claim' ? id : setPer === 'provider' && routingOfClaim(unpacked(text)).provider,
    ].join(),
  );
  const attached = new Set(
    workspace.store.numbers(`SELECT claim FROM attachments WHERE claim IN ${listed}`, JSON.stringify(plan.ids)),
  );
  let done = 0;
  const sets = [...bySet.values()].map((members, index) => ({
    reference: referenceOf(envelope, index + 1),
    claims: members.values().map(({ id, submission, text }) => {
      if (++done % 1000 === 0) workspace.progress(`Writing claim ${done} of ${stored.length} in a batch`);
      const bare = unpacked(text);
      const { tree, attachments } = attached.has(id)
        ? withAttachments(workspace, id, bare)
        : { tree: bare, attachments: [] };
      return { id, submission, tree, attachments, linePrefix: `S${submission}L` };
    }),
  }));

  const written = writeClaimBatch({ envelope, profile, type, sets }, frozen);
  const sent = written.sets.flatMap(({ claims }) => claims);
  return {
    type,
    envelope,
    text: written.text,
    sets: written.sets.map(({ control, claims }, index) => ({
      control,
      reference: referenceOf(envelope, index + 1),
      submissions: claims.map(({ submission }) => submission),
    })),
    forecasts: Array.from(inParts(sent, rowsAtOnce), (part) =>
      forecastOf(
        workspace,
        part.map(({ submission }) => batchingOf(submission)),
      ),
    ),
    items: sent.map(({ item }) => item),
    changes: sent.flatMap(({ changes }) => changes),
    followers: sent.flatMap(({ followers }) => followers),
  };
}

export type WrittenFile = ReturnType<typeof writtenFile>;

export const claimFiles: SideTask<{ profile: Profile; type: ClaimType; plans: NumberedFile[] }, WrittenFile> = {
  name: 'write claims',
  reportsAhead: 1,
  *run(workspace, { profile, type, plans }) {
    for (const plan of plans) yield writtenFile(workspace, profile, type, plan);
  },
};
