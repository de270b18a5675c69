import { createHash, hash } from 'node:crypto';
import type { Chunks } from '../../shared/x12/input/chunks.ts';

export const digestOf = (content: string | Uint8Array): string => hash('sha256', content, 'hex');

export function digestOfChunks(chunks: Chunks): string {
  const digest = createHash('sha256');
  for (const chunk of chunks) digest.update(chunk);
  return digest.digest('hex');
}

/** 132 bits, for an index that has a row for every claim. */
export const shortDigestOf = (content: string): string => hash('sha256', content, 'base64').slice(0, 22);
