import { premiumsIn } from '../../../shared/premiums/file.ts';
import type { Chunks } from '../../../shared/x12/input/chunks.ts';

const mostShown = { payments: 50, lines: 500 };

/** The premium payments in a file, as far as a panel lists them. */
export const shownPremiums = (chunks: Chunks) =>
  premiumsIn(chunks)
    .slice(0, mostShown.payments)
    .map(({ payment, isBalanced }) => ({
      ...payment,
      isBalanced,
      lineCount: payment.lines.length,
      lines: payment.lines.slice(0, mostShown.lines),
    }));
