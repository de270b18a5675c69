import { useState } from 'react';
import { typeOfClaim, type ClaimType } from '../../../shared/claims/claim.ts';
import { claimKinds } from '../../../shared/claims/kinds.ts';
import { isError, type Finding } from '../../../shared/messages/finding.ts';
import { panelMessages } from '../../../shared/messages/panels.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { userMessages } from '../../../shared/messages/users.ts';
import { displayMoment } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { Notice } from '../../frame/detail/sections.tsx';
import { decide } from '../../frame/dialogs/confirm.tsx';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormValues, Spot, Texts } from '../../frame/form/form.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, byId, change, read, type Result } from '../../state/api.ts';
import { UncheckedCodes } from '../code-lists/unchecked-codes.tsx';
import { claimChips } from '../common/chips.ts';
import { reasonText } from '../common/columns.ts';
import {
  defaultPartner,
  partnerFindings,
  partnersOrRefuse,
  withPartnerField,
  type Partner,
} from '../partners/choose.ts';
import { claimDraft, dropDraft, loadDrafts, patientOf, type StoredDraft } from '../references/drafts.ts';
import { followFor, recordTexts, withLookUps } from '../references/look-ups.ts';
import { serviceLinesOf } from './claim-form-lines.ts';

const route = api.claims[':id'];

type Claim = Result<typeof route.$get>;

const valuesOf = ({ form: { fields, lines }, partner }: Claim): FormValues => ({
  fields: { ...fields, partner },
  lines: lines.length > 0 ? lines : [{ fields: {} }],
});

/** What a look-up filled in on other pages, in sight on all of them. */
function Gist({ fields }: { fields: Texts }) {
  const provider = fields.rendering_last_name ? fields.rendering_last_name : fields.attending_last_name;
  const place = fields.place_of_service && `place ${fields.place_of_service}`;
  const parts = [patientOf(fields), fields.payer_name, provider && `seen by ${provider}`, fields.facility_name, place];
  return parts[0] ? <p className="gist">{parts.filter(Boolean).join(' · ')}</p> : null;
}

interface Props {
  type: ClaimType;
  partners: readonly Partner[];
  initial: FormValues;
  draft: ReturnType<typeof claimDraft>;
  claim?: Claim;
  start?: Partial<Spot>;
}

function ClaimForm({ type, partners, initial, draft, claim: opened, start }: Props) {
  const { close } = useLayer();
  const [claim, setClaim] = useState(opened);
  const { title, form: paper, pages } = claimKinds[type];
  const named = `${/^[AEIOU]/.test(title) ? 'an' : 'a'} ${title.toLowerCase()} claim`;
  const formOf = ({ fields, lines }: FormValues) => ({ type, fields: recordTexts(fields), lines });

  async function check(values: FormValues) {
    const noPartner = partnerFindings(partners, values.fields.partner);
    const partnerId = noPartner.length === 0 ? values.fields.partner?.trim() : undefined;
    const { findings } = await read(
      api.claims.check.$post({ json: { id: claim?.id, partnerId, form: formOf(values) } }),
    );
    return [...noPartner, ...findings];
  }

  async function reload(id: number) {
    const latest = await read(route.$get(byId(id)));
    const saved = valuesOf(latest);
    setClaim(latest);
    return {
      initial: saved,
      revision: String(latest.revision),
      draft: claimDraft(type, saved, latest, undefined, draft.key),
    };
  }

  async function save(values: FormValues, revision?: string) {
    const [noPartner] = partnerFindings(partners, values.fields.partner);
    if (noPartner) throw new Problem(noPartner);
    const stored = claim && { id: claim.id, revision: Number(revision) };
    const keepsOfferedId = !claim && values.fields.claim_id === initial.fields.claim_id;
    const partnerId = values.fields.partner?.trim() ?? '';
    const json = { partnerId, form: formOf(values), stored, keepsOfferedId, draft: draft.key };
    const { notice } = await change(api.claims.$post({ json }));
    close();
    return notice;
  }

  return (
    <FormPanel
      name="CLAIM"
      title={claim ? `Update claim ${claim.claimId}` : `Key ${named}`}
      chip={claim && claimChips[claim.status]}
      help={`The pages follow the ${paper} form, and the small numbers are its boxes. F7 and F8 turn the pages, and F6 opens the rest of a service line. Enter saves, or goes to the next error; F10 lists them all. A claim with errors can be kept, but is not sent.`}
      pages={withLookUps(type, withPartnerField(pages, partners), !claim)}
      rows={serviceLinesOf(type)}
      initial={initial}
      revision={opened?.revision.toString()}
      reload={opened && (() => reload(opened.id))}
      draft={draft}
      stored={claim !== undefined}
      savesFaulty
      start={start}
      check={check}
      follow={followFor(type)}
      save={save}
      aside={({ fields, lines }) => (
        <>
          <Gist fields={fields} />
          <UncheckedCodes fields={fields} lines={lines} />
        </>
      )}
    >
      {claim?.status === 'rejected' && (
        <Notice tone="bad">{[...claim.reasons.map(reasonText), 'Saving readies it to go again.'].join('. ')}</Notice>
      )}
    </FormPanel>
  );
}

export async function keyClaim(type: ClaimType = '837P', earlier?: StoredDraft) {
  const [partners, { fields }] = await Promise.all([
    partnersOrRefuse(),
    read(api.claims.new.$get({ query: { type } })),
  ]);
  const initial = {
    fields: { ...fields, partner: defaultPartner(partners) },
    lines: [{ fields: serviceLinesOf(type).next(undefined) }],
  };
  const draft = claimDraft(type, initial, undefined, earlier);
  openPanel(<ClaimForm type={type} partners={partners} initial={initial} draft={draft} />);
}

export const keyCommand: Command = { name: 'KEY', label: 'Key a claim', needs: 'work', run: () => keyClaim() };

/** Resolves to the draft to go on with, if any, or to nothing when the clerk backs out. */
async function askAboutDraft({ id, revision }: { id: number; revision: number }) {
  const [draft] = await loadDrafts(id);
  if (!draft) return { draft };
  const since = draft.revision === revision ? '' : ' The claim has changed since; your typing goes over it.';
  const body = `Changes to this claim, last typed ${displayMoment(draft.keptAt)}, were never saved.${since}`;
  const answer = await decide({ title: 'Go on with the unsaved changes?', body }, ['Go on', 'Discard']);
  if (answer === 'Discard') await dropDraft(draft.key);
  return answer && { draft: answer === 'Go on' ? draft : undefined };
}

/** The cursor lands on `start`, such as a finding's field and line, or on the first error. */
export async function editClaim(id: number, start?: Partial<Spot>, earlier?: StoredDraft) {
  const [partners, claim] = await Promise.all([partnersOrRefuse(), read(route.$get(byId(id)))]);
  const chosen = earlier ? { draft: earlier } : await askAboutDraft(claim);
  if (!chosen) return;
  const type = typeOfClaim(claim.form);
  const initial = valuesOf(claim);
  const draft = claimDraft(type, initial, claim, chosen.draft);
  openPanel(<ClaimForm {...{ type, partners, initial, draft, claim }} start={start ?? claim.findings.find(isError)} />);
  if (chosen.draft && chosen.draft.revision !== claim.revision) return userMessages.draftIsOlder();
}

/** From a message about a file, which knows the claim only by the office's own number. */
export async function fixFinding(finding: Finding) {
  const query = { status: 'invalid,held,ready', filter: finding.claimId, sort: 'id', descending: 'true' };
  const { rows } = await read(api.claims.$get({ query }));
  const claim = rows.find(
    ({ claimId, findings }) => claimId === (finding.claimId ?? '') && findings.some(({ id }) => id === finding.id),
  );
  return claim ? editClaim(claim.id, finding) : panelMessages.claimGone();
}
