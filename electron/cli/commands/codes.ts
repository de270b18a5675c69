import { basename } from 'node:path';
import { type ListKind, listNames } from '../../../shared/codes/lists.ts';
import { displayDay } from '../../../shared/values/dates.ts';
import { listCodeLists, searchCodes } from '../../services/code-lists/list.ts';
import type { TypedPeriod } from '../../services/code-lists/period.ts';
import { importCodeList, redateCodeList, removeCodeList } from '../../services/code-lists/save.ts';
import { onData } from '../data.ts';
import { wholeFile } from '../files.ts';
import { wholeOutcomeReport } from '../report.ts';
import { column, table } from '../table.ts';

export const importList = onData<TypedPeriod & { kind?: ListKind }>((workspace, [path], { kind, from, to }) =>
  wholeOutcomeReport(importCodeList(workspace, { name: basename(path), bytes: wholeFile(path), kind, from, to })),
);

export const list = onData((workspace) => {
  const { rows } = listCodeLists(workspace);
  return {
    json: rows,
    lines: table(
      rows,
      'No code lists yet, so only the shape of codes is checked. Add one with "claimdesk codes import".',
      [
        column('Id', ({ id }) => id),
        column('List', ({ kind }) => listNames[kind]),
        column('From', ({ from }) => from && displayDay(from)),
        column('To', ({ to }) => to && displayDay(to)),
        { ...column('Codes', ({ count }) => count), isNumber: true },
        column('Covers today', ({ coversToday }) => (coversToday ? 'yes' : 'no')),
        column('File', ({ fileName }) => fileName),
      ],
    ),
  };
});

export const search = onData((workspace, [id, ...words]) => {
  const { rows } = searchCodes(workspace, Number(id), { filter: words.join(' ') });
  return {
    json: rows,
    lines: table(rows, 'No code in that list matches.', [
      column('Code', ({ code }) => code),
      column('Note', ({ isHeading, to }) => (isHeading ? 'heading' : to && `until ${displayDay(to)}`)),
      column('Description', ({ text }) => text),
    ]),
  };
});

export const redate = onData<TypedPeriod>((workspace, [id], { from, to }) =>
  wholeOutcomeReport(redateCodeList(workspace, { id: Number(id), from, to })),
);

export const remove = onData((workspace, [id]) => wholeOutcomeReport(removeCodeList(workspace, { id: Number(id) })));
