import { expect, test } from 'vitest';
import { automationFields, mailFields } from '../../shared/automation/fields.ts';
import { inquiryFields } from '../../shared/inquiries/fields.ts';
import { channelFieldsOf, channelKinds } from '../../shared/partners/channels/index.ts';
import { fieldsOfPart } from '../../shared/references/fields.ts';
import { referenceKinds } from '../../shared/references/kinds.ts';

// ESLint checks the help that is written out; these forms put theirs together.
test.each(
  Object.entries({
    automation: [...Object.values(automationFields).flat(), ...mailFields],
    channels: Object.keys(channelKinds).flatMap(channelFieldsOf),
    coverage: inquiryFields,
    references: Object.entries(referenceKinds).flatMap(([name, kind]) =>
      [kind, kind.rows].filter(Boolean).flatMap((part) => fieldsOfPart(name, part)),
    ),
  }),
)('every field of %s has a sentence of help', (_, fields) => {
  expect(fields).not.toEqual([]);
  expect(fields.filter(({ help }) => !/^\S.{7,}\.$/.test(help)).map(({ id }) => id)).toEqual([]);
});
