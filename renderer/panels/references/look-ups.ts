import type { ClaimType } from '../../../shared/claims/claim.ts';
import { referenceKinds, type ReferenceName } from '../../../shared/references/kinds.ts';
import { rolePromptedBy } from '../../../shared/references/roles.ts';
import type { FormField, FormPage, LookUp, Texts } from '../../frame/form/form.ts';
import type { Follow } from '../../frame/form/use-values.ts';
import { api, read } from '../../state/api.ts';

const route = api.references;

const lookUpOf = (type: ClaimType, kind: ReferenceName, role: string, finder: boolean): LookUp => ({
  title: referenceKinds[kind].title,
  finder,
  async search(typed) {
    const { rows } = await read(route.suggest.$post({ json: { kind, text: typed } }));
    return rows.map(({ id, row, name, text }) => ({
      code: name,
      text,
      async value(around: Texts) {
        const { fields } = await read(route.fill.$post({ json: { type, id, row, role, withHabits: finder, around } }));
        return finder ? { ...fields, [FINDER]: '' } : fields;
      },
    }));
  },
});

export function withLookUp(type: ClaimType, field: FormField): FormField {
  const role = rolePromptedBy(field.id);
  return role ? { ...field, lookUp: lookUpOf(type, role.kind, role.name, false) } : field;
}

/** The id of the field that finds a patient. It is no part of the record. */
const FINDER = 'find_patient';

const finderField = (type: ClaimType): FormField => ({
  id: FINDER,
  label: 'Find a patient',
  type: 'text',
  width: 30,
  lookUp: lookUpOf(type, 'patient', 'patient', true),
  help: 'Type the start of a name or a member id; Enter fills in the patient, the coverage and the last providers. For a new patient, Tab on.',
});

/** The pages with their look-ups. A new record begins with the field that finds a returning patient. */
export const withLookUps = (type: ClaimType, pages: readonly FormPage[], isNew: boolean): FormPage[] =>
  pages.map((page, index) => ({
    ...page,
    sections: [
      ...(isNew && index === 0 ? [{ title: 'Returning patient', fields: [finderField(type)] }] : []),
      ...page.sections.map((section) => ({
        ...section,
        fields: section.fields.map((field) => withLookUp(type, field)),
      })),
    ],
  }));

export const followFor =
  (type: ClaimType): Follow =>
  async (before, after) =>
    (await read(route.follow.$post({ json: { type, before, after } }))).fields;

/** The form's texts without those that only steer it. */
export const recordTexts = ({ partner, [FINDER]: finder, ...fields }: Texts): Texts => fields;
