import { expect, test } from 'vitest';
import { shownLines } from '../../../shared/claims/shown-lines.ts';

test('a line’s details give each code its meaning, and leave an unknown one as it is', () => {
  const lines = [{ unit_kind: 'DA', not_covered_charge: '12.00' }, { unit_kind: 'ZZ' }, { units: '1' }];
  expect(lines.map(shownLines('837I', lines).detailsOf)).toEqual([
    'Units are: Days (DA); Not covered: 12.00',
    'Units are: ZZ',
    '',
  ]);
});
