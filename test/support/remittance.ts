import { balances, readPayment, readRemittedClaim } from '../../shared/remittance/read.ts';
import { sumOf } from '../../shared/values/money.ts';
import { findLoops } from '../../shared/x12/tree.ts';

/** An 835 whole, which posting reads a claim at a time. */
export function readRemittance({ body }) {
  const claims = findLoops(body, '2100').map(readRemittedClaim);
  return {
    ...readPayment(body, { paid: sumOf(claims, ({ paid }) => paid), balanced: claims.every(balances) }),
    claims,
  };
}
