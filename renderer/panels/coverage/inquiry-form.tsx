import { inquiryPage } from '../../../shared/inquiries/fields.ts';
import { isError, type Finding } from '../../../shared/messages/finding.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { keyOf, shownOf } from '../../../shared/references/entry.ts';
import { referenceKinds } from '../../../shared/references/kinds.ts';
import { pick } from '../../frame/dialogs/pick-list.tsx';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormValues, Texts } from '../../frame/form/form.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change, read } from '../../state/api.ts';
import {
  defaultPartner,
  partnerFindings,
  partnersOrRefuse,
  withPartnerField,
  type Partner,
} from '../partners/choose.ts';
import { recordTexts, withLookUps } from '../references/look-ups.ts';
import { InquiryDetail } from './inquiry-detail.tsx';
import type { Inquiry } from './inquiry.ts';

interface Props {
  partners: readonly Partner[];
  fields: Texts;
  id?: number;
  start?: Pick<Finding, 'field'>;
}

function InquiryForm({ partners, fields: initial, id, start }: Props) {
  const { close, replace } = useLayer();

  async function check({ fields }: FormValues) {
    const { findings } = await read(api.inquiries.check.$post({ json: { fields: recordTexts(fields) } }));
    return [...partnerFindings(partners, fields.partner), ...findings];
  }

  async function save({ fields }: FormValues) {
    const { partner = '' } = fields;
    const [noPartner] = partnerFindings(partners, partner);
    if (noPartner) throw new Problem(noPartner);
    const saved = await withProgress('Asking', () =>
      change(api.inquiries.$post({ json: { id, partnerId: partner.trim(), fields: recordTexts(fields) } })),
    );
    if (id === undefined) replace(<InquiryDetail id={saved.id} />);
    else close();
    return saved.notice;
  }

  return (
    <FormPanel
      name="COVERAGE"
      title={id === undefined ? 'Ask about coverage' : 'Update the coverage inquiry'}
      help="Asks a payer whether a patient is covered on a date, and on what terms. A partner with a real-time connection answers as you save. For any other, the question goes in the next batch, and the answer comes back in the mailbox."
      pages={withLookUps('837P', withPartnerField([inquiryPage], partners), !initial.member_id && id === undefined)}
      initial={{ fields: initial, lines: [] }}
      stored={id !== undefined}
      savesFaulty
      saveLabel="Save and ask"
      start={start}
      check={check}
      save={save}
    />
  );
}

export async function askCoverage(about?: { claim: number; partner: string }) {
  const query = { claim: about?.claim.toString() };
  const [partners, { fields }] = await Promise.all([partnersOrRefuse(), read(api.inquiries.new.$get({ query }))]);
  openPanel(
    <InquiryForm partners={partners} fields={{ ...fields, partner: about?.partner ?? defaultPartner(partners) }} />,
  );
}

/** Asks about a patient in the reference file; of several coverages, the one that is picked. */
export async function askAboutPatient({ id, rows }: { id: number; rows: Texts[] }) {
  const part = referenceKinds.patient.rows;
  const choices = part
    ? rows.map((row) => ({ code: row.payer_id ?? '', text: shownOf(part.summary, row), value: keyOf(part, row) }))
    : [];
  const row = choices.length > 1 ? await pick('Ask about which coverage?', choices) : choices[0]?.value;
  if (choices.length > 1 && row === undefined) return;
  const partners = await partnersOrRefuse();
  const { fields } = await read(api.inquiries['of-patient'].$post({ json: { id, row } }));
  openPanel(<InquiryForm partners={partners} fields={{ ...fields, partner: defaultPartner(partners) }} />);
}

/** One that has gone out is frozen, so its fields start a new inquiry, on the field that the payer refused. */
export async function editInquiry(inquiry: Inquiry, fault?: Pick<Finding, 'field'>) {
  const { id, isEditable, fields, partner, findings, reasons } = inquiry;
  const start = fault ?? findings.find(isError) ?? reasons.find(({ field }) => field);
  const partners = await partnersOrRefuse();
  openPanel(
    <InquiryForm partners={partners} fields={{ ...fields, partner }} id={isEditable ? id : undefined} start={start} />,
  );
}
