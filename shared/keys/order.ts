import { z } from 'zod';
import { filled } from '../partners/texts.ts';
import { keyKinds } from './kinds.ts';

const keyAlgorithms = ['rsa2048', 'rsa3072', 'rsa4096', 'ed25519'] as const;

export const rsaBits = { rsa2048: 2048, rsa3072: 3072, rsa4096: 4096, ed25519: undefined };

const dayRange = 'must be a whole number from 1 to 7300';

/** A request for a new key of the office's own. */
export const keyOrderSchema = z.strictObject({
  name: filled(255),
  kind: z.enum(keyKinds, `must be one of ${keyKinds.join(', ')}`),
  algorithm: z.enum(keyAlgorithms, `must be one of ${keyAlgorithms.join(', ')}`).optional(),
  subject: filled(64).optional(),
  days: z.int(dayRange).min(1, dayRange).max(7300, dayRange).optional(),
  hosts: z
    .array(z.string())
    .refine((hosts) => hosts.every((host) => /^[\w*][\w.-]*$/.test(host)), 'must be host names or IPv4 addresses')
    .optional(),
});

export type KeyOrder = z.output<typeof keyOrderSchema>;

export const mostKeyMegabytes = 1;
