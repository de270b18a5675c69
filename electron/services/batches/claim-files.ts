import { writeClaimBatch } from '../../../shared/claims/batch.ts';
import type { ClaimTree, ClaimType } from '../../../shared/claims/claim.ts';
import { marksOf } from '../../../shared/claims/match.ts';
import { settingsOf } from '../../../shared/partners/presets/index.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { listedName } from '../../../shared/values/words.ts';
import { type Packed, packed, unpacked } from '../../store/packed.ts';
import { withAttachments } from '../attachments/batch.ts';
import type { SideTask } from '../side-thread/task.ts';
import { found, type Workspace } from '../workspace.ts';
import { envelopeOf, referenceOf } from './envelope.ts';
import { routingOfClaim } from './frozen.ts';
import type { PlannedFile } from './plan.ts';

export const treeOf = ({ store }: Workspace, id: number): ClaimTree =>
  unpacked(
    found(store.get<{ tree: Packed<ClaimTree> }>('SELECT tree FROM claim_contents WHERE claim = ?', id), 'claim').tree,
  );

/** A file with the numbers that it will take. */
export interface NumberedFile extends PlannedFile {
  control: number;
  firstSubmission: number;
}

/** The text of a file, and each claim in it as it goes out. */
function writtenFile(workspace: Workspace, profile: Profile, type: ClaimType, plan: NumberedFile) {
  const { setPer } = settingsOf(profile);
  const envelope = envelopeOf(profile, type, plan.control, plan.payerId);
  const claims = plan.ids.map((id, index) => {
    const submission = plan.firstSubmission + index;
    return { id, submission, ...withAttachments(workspace, id, treeOf(workspace, id)), linePrefix: `S${submission}L` };
  });
  const bySet = Map.groupBy(claims, ({ id, tree }) =>
    [tree.purpose, setPer === 'claim' ? id : setPer === 'provider' && routingOfClaim(tree).provider].join(),
  );
  const sets = [...bySet.values()].map((members, index) => ({
    reference: referenceOf(envelope, index + 1),
    claims: members,
  }));

  const written = writeClaimBatch({ envelope, profile, sets });
  const sent = written.sets.flatMap((writtenSet, set) =>
    writtenSet.claims.map((claim, index) => {
      const { id, submission, attachments } = found(sets[set]?.claims[index], 'claim');
      return { ...claim, id, submission, attachments, set, marks: marksOf(claim.tree) };
    }),
  );
  return {
    type,
    envelope,
    text: written.text,
    sets: written.sets.map(({ control }, index) => ({ control, reference: referenceOf(envelope, index + 1) })),
    items: sent.map(({ id, marks: { claimId, patient, payerName, serviceDate, charged } }) => ({
      id,
      claim: id,
      claimId,
      patient: listedName(patient),
      payerName,
      serviceDate,
      charged,
    })),
    changes: sent.flatMap(({ changes, marks }) =>
      changes.map((change) => ({ ...change, where: `claim ${marks.claimId}` })),
    ),
    submissions: sent.map(({ id, submission, attachments, set, first, last, marks, tree }) => ({
      claim: id,
      submission,
      attachments,
      set,
      first,
      last,
      claimId: marks.claimId,
      marks: JSON.stringify(marks),
      tree: packed(tree),
    })),
  };
}

export type WrittenFile = ReturnType<typeof writtenFile>;

export const claimFiles: SideTask<{ profile: Profile; type: ClaimType; plans: NumberedFile[] }, WrittenFile> = {
  name: 'write claims',
  *run(workspace, { profile, type, plans }) {
    for (const plan of plans) yield writtenFile(workspace, profile, type, plan);
  },
};
