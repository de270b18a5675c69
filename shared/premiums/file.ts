import type { Chunks } from '../x12/input/chunks.ts';
import { streamX12 } from '../x12/read.ts';
import { PremiumReader } from './read.ts';

/** Each 820 in a file, of whatever version. */
export const premiumsIn = (chunks: Chunks): PremiumReader[] => [
  ...streamX12<PremiumReader>(chunks, ({ type }, _, give) => {
    if (type !== '820') return undefined;
    const reader = new PremiumReader();
    return { add: (segment) => reader.add(segment), end: () => give(reader) };
  }),
];
