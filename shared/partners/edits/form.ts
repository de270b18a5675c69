import { z } from 'zod';

// docs/rule-form.md defines this form. Sheets import only its types, so that checking a file never loads zod.

const path = z.string().min(1);
const paths = z.union([path, z.array(path).min(1).readonly()]);

const profileValue = z.enum(['senderId', 'senderApplicationId', 'receiverId', 'mode']);
export type ProfileValue = z.infer<typeof profileValue>;

const shift = { days: z.int().optional(), months: z.int().optional() };

const operandSchema = z.union([
  z.number(),
  z.strictObject({ value: paths, ...shift }),
  z.strictObject({ today: z.literal(true), ...shift }),
  z.strictObject({ sum: paths }),
  z.strictObject({ product: z.array(path).readonly() }),
  z.strictObject({ count: paths }),
  z.strictObject({ profile: profileValue }),
  z.strictObject({ lookup: z.string(), key: path }),
]);
export type Operand = z.infer<typeof operandSchema>;

const testsSchema = z
  .strictObject({
    in: z.array(z.string()).readonly(),
    notIn: z.array(z.string()).readonly(),
    matches: z.string(),
    like: z.array(z.string()).readonly(),
    listedIn: z.string(),
    equals: operandSchema,
    differs: operandSchema,
    atLeast: operandSchema,
    atMost: operandSchema,
    above: operandSchema,
    below: operandSchema,
    isNpi: z.literal(true),
    uniqueIn: z.string(),
    ascending: z.literal(true),
  })
  .partial();
export type Tests = z.infer<typeof testsSchema> & { where?: Condition };
export type Paths = z.infer<typeof paths>;

export type Condition =
  | { all: readonly Condition[] }
  | { any: readonly Condition[] }
  | { not: Condition }
  | ({ some: Paths } & Tests)
  | ({ every: Paths } & Tests)
  | ({ no: Paths } & Tests)
  | ({ count: Paths; min?: number; max?: number } & Tests);

const conditionSchema: z.ZodType<Condition> = z.lazy(() => {
  const conditions = z.array(conditionSchema).min(1);
  const tests = testsSchema.extend({ where: conditionSchema.optional() });
  return z.union([
    z.strictObject({ all: conditions }),
    z.strictObject({ any: conditions }),
    z.strictObject({ not: conditionSchema }),
    tests.extend({ some: paths }),
    tests.extend({ every: paths }),
    tests.extend({ no: paths }),
    tests.extend({ count: paths, min: z.int().optional(), max: z.int().optional() }),
  ]);
});

const exampleSchema = z.record(z.string(), z.union([z.string(), z.int(), z.null()]));

const editSchema = z.strictObject({
  id: z.string().min(1),
  types: z
    .array(z.enum(['837P', '837I', '837D', '270', '276', '275', '820']))
    .min(1)
    .readonly(),
  /** The one preset that it is for, where several share a sheet. */
  only: z.string().optional(),
  scope: z.enum(['claim', 'set', 'file', 'loop']).optional(),
  each: paths.optional(),
  when: conditionSchema.optional(),
  require: conditionSchema,
  severity: z.enum(['error', 'warning']),
  from: z.iso.date().optional(),
  until: z.iso.date().optional(),
  message: z.string().regex(/^\S.*\.$/, 'must be a sentence'),
  /** The builder supplies it, so it is checked in files and not in stored claims. */
  supplied: z.literal(true).optional(),
  passes: exampleSchema,
  fails: exampleSchema,
});

/** What runs: a preset's edit without its examples, or a clerk's own rule. */
export type Edit = Omit<z.infer<typeof editSchema>, 'passes' | 'fails'>;

export const sectionSchema = z.strictObject({
  edits: z.array(editSchema).readonly(),
  /** The sheet's other ids, each with the reason why no rule checks it. */
  unchecked: z.record(z.string(), z.string().min(10)).optional(),
  /** What each table that the edits name must list, in a clerk's words. */
  tables: z.record(z.string().regex(/^[a-z][a-z\d-]*$/), z.string()).optional(),
});
export type Section = z.infer<typeof sectionSchema>;
