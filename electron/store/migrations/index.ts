import { firstSchema } from './001-first-schema.ts';
import { fileParts } from './002-file-parts.ts';
import { claimLists } from './002-claim-lists.ts';

/** Migration n takes a database from `user_version` n - 1 to n. A released one is never edited. */
export const migrations: readonly string[] = [firstSchema, fileParts + claimLists];
