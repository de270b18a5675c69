import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isBeyondDoubt, pickByClaimId } from '../../../shared/claims/match.ts';

const among = fc.constantFrom;
const traits = {
  patient: fc.record({ lastName: among('ALDER', 'BIRCH', ''), firstName: among('ADA', '') }),
  memberId: among('M1', 'M2', ''),
  serviceDate: among('2026-11-01', '2026-11-02', undefined),
  charged: among(100, 100, -100, 200),
  lineControls: fc.subarray(['1', 'S100L1', 'S200L1']),
};
const numbers = among('ICN100', 'ICN200', '');
const mentions = fc.record({ ...traits, claimId: fc.constant('A1'), payerClaimId: numbers });
const candidates = (claimId, claim) =>
  fc.record({
    claim: fc.constant(claim),
    marks: fc.record({ ...traits, claimId: fc.constant(claimId) }),
    payerClaimIds: fc.array(numbers, { maxLength: 2 }),
  });

test('a match that is beyond doubt holds whatever numbers and longer ids there are', async () => {
  let certain = 0;
  await fc.assert(
    fc.property(mentions, candidates('A1', 1), candidates('A10', 2), (mention, exact, longer) => {
      if (!isBeyondDoubt(mention, exact.marks)) return;
      certain++;
      expect(pickByClaimId(mention, [exact], () => [longer])).toBe(exact);
    }),
    { numRuns: 3000 },
  );
  expect(certain).toBeGreaterThan(300);
});
