import { useCallback, useState } from 'react';
import { actionWords, type AuditAction, auditActions } from '../../../shared/audit/entry.ts';
import { operationWords } from '../../../shared/audit/operations.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Column } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Facts, Notice, Section } from '../../frame/detail/sections.tsx';
import type { Texts } from '../../frame/form/form.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, listQuery, read, type RowOf } from '../../state/api.ts';
import { column, idOf } from '../common/columns.ts';
import { save } from '../inbox/download.ts';
import { AuditFilterForm, auditFilterFields } from './filter-form.tsx';
import { editRetention, purge } from './retention.tsx';
import { verifyCommand } from './verification.tsx';

type Entry = RowOf<typeof api.audit.$get>;

const columns: Column<Entry>[] = [
  column('id', 'Entry', { kind: 'count' }),
  column('at', 'Time', { kind: 'moment' }),
  column('user', 'User', { width: 12 }),
  {
    heading: 'Action',
    sort: 'action',
    width: 9,
    value: ({ action, outcome }) => (outcome ? { text: actionWords[action], tone: 'bad' } : actionWords[action]),
  },
  { heading: 'Operation', sort: 'operation', width: 30, value: ({ operation }) => operationWords(operation) },
  { heading: 'Things', value: ({ things }) => things },
  column('outcome', 'Outcome', { width: 11, extra: true }),
];

const EntryDetail = ({ entry }: { entry: Entry }) => (
  <DetailPanel
    name="ENTRY"
    help="One entry of the audit log. Things go by Claimdesk’s own numbers, so that the log holds no patient data."
    load={() => Promise.resolve(entry)}
    view={() => ({
      title: `Audit entry ${entry.id}`,
      body: (
        <Section title={actionWords[entry.action]}>
          {entry.cause && <Notice tone="bad">{entry.cause}</Notice>}
          <Facts
            facts={[
              ['Time', new Date(entry.at).toLocaleString('en-US')],
              ['User', entry.user],
              ['Operation', operationWords(entry.operation)],
              ['Logged as', entry.operation],
              ['Things', entry.things],
              ['Outcome', entry.outcome || 'Done'],
              ['Hash', entry.hash],
            ]}
          />
        </Section>
      ),
    })}
  />
);

const upkeepCommands: Command[] = [
  { name: 'RETENTION', label: 'Retention', run: editRetention },
  { name: 'PURGE', label: 'Purge', run: purge },
  {
    name: 'SUPPORT',
    label: 'Support bundle',
    run: () => save('claimdesk-support.zip', api.audit['support-bundle'].$get()),
  },
];

type View = AuditAction | 'all';

const views = [{ id: 'all', label: 'All' } as const, ...auditActions.map((id) => ({ id, label: actionWords[id] }))];

const actionOf = (view: View) => (view === 'all' ? undefined : view);

export function AuditList({ claim }: { claim?: { id: number; claimId: string } }) {
  const [typed, setTyped] = useState<Texts>(claim ? { thing: `claim ${claim.id}` } : {});
  const load = useCallback(
    (query: ListQuery, view: View) =>
      read(api.audit.$get({ query: { ...typed, ...listQuery(query), action: actionOf(view) } })),
    [typed],
  );
  // The title names the claim as the office knows it, so the log's own number for it stays out of sight.
  const isOfClaim = claim !== undefined && typed.thing === `claim ${claim.id}`;
  const scope = auditFilterFields
    .filter(({ id }) => typed[id] && !(isOfClaim && id === 'thing'))
    .map(({ id, label }) => `${label}: ${typed[id] ?? ''}`);
  const narrow: Command = {
    name: 'NARROW',
    label: 'Narrow the log',
    run: () => openPanel(<AuditFilterForm typed={typed} apply={setTyped} />),
  };
  const exporting = (view: View, filter: string): Command => ({
    name: 'EXPORT',
    label: 'Export as CSV',
    run: () => save('audit.csv', api.audit.export.$get({ query: { ...typed, filter, action: actionOf(view) } })),
  });
  return (
    <ListPanel<Entry, AuditAction>
      name="AUDIT"
      title={isOfClaim ? `Who has seen claim ${claim.claimId}` : 'Audit log'}
      help="Who viewed, changed, exported or sent what, from panels, commands and unattended runs. The same view by the same user is logged once in 15 minutes; F5 brings the latest. Entries cannot be changed or removed, and VERIFY checks that none was."
      commands={[narrow, verifyCommand, ...(claim ? [] : upkeepCommands)]}
      commandsOnAll={(view, filter) => [exporting(view, filter)]}
      views={views}
      load={load}
      columns={isOfClaim ? columns.filter(({ heading }) => heading !== 'Things') : columns}
      keyOf={idOf}
      nameOf={({ id }) => `entry ${id}`}
      lineCommands={[{ letter: 'V', label: 'View', run: (entry) => openPanel(<EntryDetail entry={entry} />) }]}
      empty={() => 'No such entries. Choose another tab, or widen the search with NARROW.'}
    >
      {scope.length > 0 && <Notice>{scope.join(' · ')}</Notice>}
    </ListPanel>
  );
}

export const seenCommand = (claim: { id: number; claimId: string }): Command => ({
  name: 'AUDIT',
  label: 'Who has seen it',
  needs: 'administer',
  look: 'typed',
  run: () => openPanel(<AuditList claim={claim} />),
});
