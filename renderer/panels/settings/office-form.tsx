import type { ReactNode } from 'react';
import { officeDefaultFields } from '../../../shared/claims/fields.ts';
import { panelMessages } from '../../../shared/messages/panels.ts';
import { officeSchema } from '../../../shared/partners/office.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormPage, FormValues, Texts } from '../../frame/form/form.ts';
import { schemaFindings, textsOf } from '../../frame/form/schema.ts';
import type { Version } from '../../frame/form/use-version.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, change, read, useWorkspace } from '../../state/api.ts';
import { over } from '../../state/revision.ts';
import { recoverySheet } from '../vault/recovery-sheet.tsx';

const pages: FormPage[] = [
  {
    title: 'Office',
    sections: [
      {
        title: 'Who sends the claims',
        fields: [
          {
            id: 'name',
            label: 'Office name',
            type: 'text',
            width: 60,
            required: true,
            help: 'The practice or billing office, as your partners know it.',
          },
          {
            id: 'contact',
            label: 'Contact',
            type: 'text',
            width: 60,
            help: 'Whom a partner should ask for when a file has a problem.',
          },
          {
            id: 'phone',
            label: 'Phone',
            type: 'text',
            width: 14,
            required: true,
            help: 'The contact’s number: ten digits, area code first.',
          },
        ],
      },
    ],
  },
  {
    title: 'Claim defaults',
    sections: [
      {
        title: 'Claim defaults',
        note: 'These fill each new claim, and each imported one whose sheet has no such column. All are optional.',
        fields: officeDefaultFields.map((field) => ({ ...field, required: false })),
      },
    ],
  },
];

function officeOf({ name = '', contact = '', phone = '', ...claimDefaults }: Texts) {
  return { name, contact: contact.trim() || undefined, phone, claimDefaults };
}

/** The defaults are checked as part of a claim, so that a wrong NPI is caught here and not on every claim. */
async function check({ fields }: FormValues) {
  const office = officeOf(fields);
  const { findings } = await read(
    api.claims.check.$post({ json: { form: { fields: office.claimDefaults, lines: [] } } }),
  );
  const inDefaults = findings.filter(({ field = '' }) => office.claimDefaults[field]?.trim());
  return [...schemaFindings(officeSchema, office, pages), ...inDefaults];
}

interface Options {
  /** The field to start on. */
  field?: string;
  /** The panel that follows, when setting up. */
  next?: () => Promise<ReactNode>;
}

async function loadOffice(): Promise<Version> {
  const { office, claimDefaults, revision } = await read(api.office.$get());
  const own = textsOf({ name: office?.name, contact: office?.contact, phone: office?.phone });
  return { initial: { fields: { ...claimDefaults, ...own }, lines: [] }, revision };
}

function OfficeForm({ field, next, ...version }: Options & Version) {
  const { close, replace } = useLayer();

  async function save(values: FormValues, revision?: string) {
    const { notice } = await change(api.office.$put({ json: officeOf(values.fields) }, over(revision)));
    if (useWorkspace.getState().workspace === 'office' && !(await read(api.vault.$get())).recoveryKeyShownAt) {
      replace(await recoverySheet(next));
      return notice;
    }
    if (next) replace(await next());
    else close();
    return next ? panelMessages.partnerNext() : notice;
  }

  return (
    <FormPanel
      name="OFFICE"
      title="Your office"
      help="The office’s details fill in each new partner. The claim defaults, on the second page, save keying the billing provider on every claim."
      pages={pages}
      {...version}
      reload={loadOffice}
      start={{ field }}
      saveLabel={next ? 'Save and continue' : undefined}
      check={check}
      save={save}
    />
  );
}

export async function editOffice(options: Options = {}) {
  openPanel(<OfficeForm {...await loadOffice()} {...options} />);
}

export const editClaimDefaults = () => editOffice({ field: officeDefaultFields[0]?.id });
