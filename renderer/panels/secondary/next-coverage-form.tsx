import { currentDay } from '../../../shared/claims/binding/codecs.ts';
import type { ClaimType } from '../../../shared/claims/claim.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { checkCoverage, coverageFields, neededIds, tidyCoverage } from '../../../shared/secondary/coverage.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormValues, Texts } from '../../frame/form/form.ts';
import { useLayer } from '../../frame/stack.ts';
import { api, byId, change } from '../../state/api.ts';
import { openClaim } from '../claims/claim-detail.tsx';
import { type Partner, partnerFindings, withPartnerField } from '../partners/choose.ts';
import { withLookUp } from '../references/look-ups.ts';

export const makeNextClaim = (id: number, partnerId: string, coverage: Texts, anyway: boolean) =>
  change(api.secondary[':id'].$post({ ...byId(id), json: { partnerId, coverage, anyway } }));

interface Props {
  id: number;
  claimId: string;
  type: ClaimType;
  rank: string;
  anyway: boolean;
  partners: readonly Partner[];
  fields: Texts;
}

export function NextCoverageForm({ id, claimId, type, rank, anyway, partners, fields: initial }: Props) {
  const { close } = useLayer();
  const tidy = (typed: Texts) => tidyCoverage(type, typed, currentDay());

  /** The insured and Medicare's reason are asked for only when the answers above call for them. */
  function pages(typed: Texts) {
    const needed = neededIds(tidy(typed));
    const fields = coverageFields(type)
      .map((field) => ({ ...field, box: undefined, required: needed.includes(field.id) }))
      .filter((field) => field.required || field.id === 'group_number')
      .map((field) => (field.id.startsWith('payer_') ? withLookUp(type, field) : field));
    const note = 'All else comes from the claim and its remittance.';
    return withPartnerField([{ title: 'Coverage', sections: [{ title: 'Next coverage', note, fields }] }], partners);
  }

  const findingsOf = ({ fields }: FormValues) => [
    ...partnerFindings(partners, fields.partner),
    ...checkCoverage(type, tidy(fields), currentDay()),
  ];

  async function save(values: FormValues) {
    const [fault] = findingsOf(values);
    if (fault) throw new Problem(fault);
    const made = await makeNextClaim(id, values.fields.partner?.trim() ?? '', tidy(values.fields), anyway);
    close();
    openClaim(made.id);
    return made.notice;
  }

  return (
    <FormPanel
      name="SECONDARY"
      title={`The ${rank} payer of claim ${claimId}`}
      help="Says which plan pays next, as on the patient’s card. The coverage is kept in the patient’s file for their next claim."
      pages={pages}
      initial={{ fields: initial, lines: [] }}
      start={{ field: findingsOf({ fields: initial, lines: [] })[0]?.field }}
      saveLabel="Make the claim"
      check={(values) => Promise.resolve(findingsOf(values))}
      save={save}
    />
  );
}
