import type { HeldValues } from '../claims/binding/access.ts';
import type { Binding } from '../claims/binding/bound-field.ts';
import { planOf } from '../claims/binding/plan.ts';
import { SELF } from '../claims/catalogue/people.ts';
import { type ClaimTree, typeOfClaim } from '../claims/claim.ts';
import { heldIn } from '../claims/held.ts';
import { kindOfClaim } from '../claims/kinds.ts';
import { type Finding, isError } from '../messages/finding.ts';
import { billedRank } from '../secondary/order.ts';
import type { Day } from '../values/dates.ts';
import { findLoop } from '../x12/tree.ts';
import { type Lesson, lessonsOf, type Source } from './lessons.ts';
import { type Role, roles } from './roles.ts';

/** What the reference files can learn from a claim. */
export interface Teaching {
  serviceDate: Day;
  billsFirstPayer: boolean;
  /** The claim's, and then its lines'. */
  lessons: Lesson[];
}

const rolesByBinding = new WeakMap<Binding, Role[]>();

/** A line has only a few of them. */
function rolesIn(binding: Binding): Role[] {
  const own = rolesByBinding.get(binding) ?? roles.filter(({ own }) => planOf(binding).byId.has(own[0]?.[1] ?? ''));
  rolesByBinding.set(binding, own);
  return own;
}

function sourceOf(binding: Binding, held: HeldValues, fallbackOf: Source['valueOf'], errors: Finding[]): Source {
  const { byId } = planOf(binding);
  return {
    roles: rolesIn(binding),
    valueOf(id) {
      const reading = byId.get(id);
      const stored = reading && held[reading.place];
      return stored ? reading.show(stored) : fallbackOf(id);
    },
    faulty: errors.map(({ field }) => field),
  };
}

export function teachingOf(
  tree: ClaimTree,
  findings: readonly Finding[],
  partner: string,
  serviceDate = '',
  held = heldIn(tree),
): Teaching {
  const [type, { binding, lineBinding }, errors] = [typeOfClaim(tree), kindOfClaim(tree), findings.filter(isError)];
  const relationship = findLoop(tree, '2000C') ? '' : SELF;
  const besideFields = (id: string) => (id === 'partner' ? partner : id === 'relationship' ? relationship : '');
  const claim = sourceOf(binding, held.values, besideFields, errors);
  const lessons = lessonsOf(type, claim);
  const ofClaim = (id: string) => (id === 'payer_id' ? claim.valueOf(id) : '');
  held.lines.forEach(({ values }, index) => {
    const own = errors.filter(({ line }) => !line || line === index + 1);
    lessons.push(...lessonsOf(type, sourceOf(lineBinding, values, ofClaim, own)));
  });
  return { serviceDate, billsFirstPayer: billedRank(tree) === 0, lessons };
}
