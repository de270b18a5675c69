import { type DatedKind, isDated, type ListKind, listNames } from '../../../shared/codes/lists.ts';
import { codeListMessages } from '../../../shared/messages/code-lists.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { displayDay } from '../../../shared/values/dates.ts';
import { counted } from '../../../shared/values/words.ts';
import { now, outcomeOf, type Workspace } from '../workspace.ts';
import { recheckPartnerClaims } from '../claims/checks.ts';
import { storedList, storedLists, titleOf } from './list.ts';
import { givenDay, periodFrom, type TypedPeriod } from './period.ts';
import { type CodeList, type ListFile, readCodeList } from './read-list.ts';

const lastLetters: Record<DatedKind, string> = { 'icd-10-cm': 'Z', hcpcs: 'V' };

/** A file cut off between two lines shows no other sign. */
function gapsIn({ kind, codes }: CodeList): Finding[] {
  if (!isDated(kind)) return [];
  const letter = lastLetters[kind];
  if (codes.some(({ code }) => code.length > 2 && code.startsWith(letter))) return [];
  return [codeListMessages.endsEarly({ code: codes.at(-1)?.code ?? '', list: listNames[kind], letter })];
}

/** Applies a change of lists to the claims, and says what came of it. */
function takeEffect(workspace: Workspace, kind: ListKind): { faultyClaims: number; effect: string } {
  if (!isDated(kind)) return { faultyClaims: 0, effect: 'This also applies to answers that are already here.' };
  const faultyClaims = recheckPartnerClaims(workspace);
  const effect =
    faultyClaims > 0
      ? `${counted(faultyClaims, 'unsent claim has', 'unsent claims have')} a code to fix.`
      : 'No unsent claim has a code that the lists refuse.';
  return { faultyClaims, effect };
}

export function importCodeList(workspace: Workspace, file: ListFile) {
  const { store } = workspace;
  const list = readCodeList(file);
  const { kind, from, to } = list;
  const codes = [...new Map(list.codes.map((each) => [each.code, each])).values()];
  const count = codes.filter(({ isHeading }) => !isHeading).length;
  return store.transaction(() => {
    const replaced = store.run('DELETE FROM code_lists WHERE kind = ? AND first_day IS ?', kind, from) > 0;
    const row = { kind, first_day: from, last_day: to, file_name: file.name, code_count: count, imported_at: now() };
    const id = store.insert('code_lists', row);
    for (const [index, each] of codes.entries()) {
      if (index % 10_000 === 0) workspace.progress(`Importing code ${index + 1} of ${codes.length}`);
      store.run(
        'INSERT INTO listed_codes (list, code, text, is_heading, first_day, last_day) VALUES (?, ?, ?, ?, ?, ?)',
        ...[id, each.code, each.text, Number(each.isHeading), each.from, each.to],
      );
    }
    const { faultyClaims, effect } = takeEffect(workspace, kind);
    const notice = codeListMessages.imported({ list: titleOf(list), codes: counted(count, 'code'), effect });
    return { id, kind, from, to, count, replaced, faultyClaims, ...outcomeOf(notice, gapsIn(list)) };
  });
}

export function redateCodeList(workspace: Workspace, { id, ...typed }: TypedPeriod & { id: number }) {
  return workspace.store.transaction(() => {
    const { kind, from: start } = storedList(workspace, id);
    if (!isDated(kind) || !start) throw new Problem(codeListMessages.undated({ kind: listNames[kind] }));
    const { from, to } = periodFrom(kind, givenDay(typed.from, 'from') ?? start, givenDay(typed.to, 'to'));
    if (storedLists(workspace).some((other) => other.id !== id && other.kind === kind && other.from === from)) {
      const message = codeListMessages.periodTaken({ list: listNames[kind], from: displayDay(from) });
      throw new Problem({ ...message, field: 'from' });
    }
    workspace.store.update('code_lists', id, { first_day: from, last_day: to });
    const { faultyClaims, effect } = takeEffect(workspace, kind);
    const notice = codeListMessages.redated({ list: titleOf({ kind, from, to }), effect });
    return { id, from, to, faultyClaims, ...outcomeOf(notice) };
  });
}

export function removeCodeList(workspace: Workspace, { id }: { id: number }) {
  return workspace.store.transaction(() => {
    const list = storedList(workspace, id);
    workspace.store.run('DELETE FROM code_lists WHERE id = ?', id);
    const { faultyClaims, effect } = takeEffect(workspace, list.kind);
    return { id, faultyClaims, ...outcomeOf(codeListMessages.removed({ list: titleOf(list), effect })) };
  });
}
