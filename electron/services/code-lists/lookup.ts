import { isDated, listOn, type Period } from '../../../shared/codes/lists.ts';
import { type CodeFinder, codeListRules, type CodeLists } from '../../../shared/rules/code-lists.ts';
import type { CheckOptions } from '../../../shared/x12/rule.ts';
import type { Workspace } from '../workspace.ts';
import { storedLists } from './list.ts';

/** An office bills few different codes, so each is asked of the database once. */
function finderOf({ store }: Workspace, list: number, hasHeadings: boolean): CodeFinder {
  const known = new Map<string, ReturnType<CodeFinder>>();
  function lookUp(code: string): ReturnType<CodeFinder> {
    const next = store.get<Period & { code: string; isHeading: number }>(
      `SELECT code, is_heading AS isHeading, first_day AS "from", last_day AS "to"
       FROM listed_codes WHERE list = ? AND code >= ? ORDER BY code LIMIT 1`,
      list,
      code,
    );
    if (next?.code === code) return { ...next, isHeading: next.isHeading === 1 };
    return hasHeadings && next?.code.startsWith(code) ? { isHeading: true, from: null, to: null } : undefined;
  }
  return (code) => {
    if (!known.has(code)) known.set(code, lookUp(code));
    return known.get(code);
  };
}

/** The ICD-10-CM and HCPCS lists as they stand now; undefined when there are none. Keep it for one piece of work. */
function codeListsOf(workspace: Workspace): CodeLists | undefined {
  const lists = storedLists(workspace)
    .filter(({ kind }) => isDated(kind))
    .map((list) => ({ ...list, find: finderOf(workspace, list.id, list.kind === 'icd-10-cm') }));
  return lists.length > 0 ? (kind, day) => listOn(lists, kind, day)?.find : undefined;
}

export function codeListChecks(workspace: Workspace): NonNullable<CheckOptions['extraRules']> {
  const lists = codeListsOf(workspace);
  return lists ? [codeListRules(lists)] : [];
}
