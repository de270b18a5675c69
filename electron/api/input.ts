import { zValidator } from '@hono/zod-validator';
import type { Context, ValidationTargets } from 'hono';
import { z } from 'zod';
import { generalMessages } from '../../shared/messages/general.ts';
import { inputProblem } from '../../shared/messages/input.ts';
import { Problem } from '../../shared/messages/problem.ts';
import type { DeskWorkspace } from '../services/desk.ts';
import { mostFileMegabytes } from '../services/limits.ts';

export interface Env {
  Variables: { workspace: DeskWorkspace; token: string };
}

export const checked = <Target extends keyof ValidationTargets, Schema extends z.ZodType>(
  target: Target,
  schema: Schema,
) =>
  zValidator(target, schema, (result) => {
    if (!result.success) throw inputProblem(result.error.issues);
  });

export const wholeNumber = z
  .string()
  .regex(/^\d{1,15}$/, 'must be a whole number')
  .transform(Number);

export const idParam = checked('param', z.object({ id: wholeNumber }));

export const partnerParam = checked('param', z.object({ partnerId: z.string() }));

export const fieldValues = z.record(z.string().max(100), z.string().max(10_000));

export const listQuery = z.object({
  offset: wholeNumber.optional(),
  limit: wholeNumber.pipe(z.number().max(1000, 'may be 1000 at most')).default(200),
  sort: z.string().optional(),
  descending: z.stringbool().optional(),
  filter: z.string().max(200).optional(),
});

/**
 * A file is the whole body of its request. It is put together as it arrives, in memory of its own that a job can be
 * handed: copying a large file at once would hold up every window.
 */
export async function uploadedBytes(
  context: Context,
  name: string,
  megabytes = mostFileMegabytes,
): Promise<Uint8Array<ArrayBuffer>> {
  const tooLarge = () => new Problem(generalMessages.tooLarge({ name, megabytes }));
  const most = megabytes * 1024 * 1024;
  const stated = Number(context.req.header('Content-Length'));
  if (stated > most) throw tooLarge();
  let bytes = new Uint8Array(stated > 0 ? stated : 0);
  let size = 0;
  for await (const chunk of context.req.raw.body ?? []) {
    const end = size + chunk.length;
    if (end > most) throw tooLarge();
    if (end > bytes.length) bytes = new Uint8Array(bytes.buffer.transfer(Math.min(end * 2, most)));
    bytes.set(chunk, size);
    size = end;
  }
  return Buffer.from(bytes.buffer, 0, size);
}
