import type { Column } from '../../frame/columns.tsx';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { api, listQuery, read } from '../../state/api.ts';
import { collectCommand } from '../batches/commands.tsx';
import { column, idOf } from '../common/columns.ts';
import { viewChosenFile } from '../viewer/open.tsx';
import { fileChips, type InboxFile } from './chips.ts';
import { downloadFile } from './download.ts';
import { openClaimsOfFile, openFile, openFileText, repost } from './file-detail.tsx';
import { importCommand, sheetsCommand } from './import.tsx';

const columns: Column<InboxFile>[] = [
  column('name', 'File', { width: 28 }),
  column('storedAt', 'Received', { kind: 'moment' }),
  column('partner', 'Partner', { width: 10, extra: true }),
  column('origin', 'How', { width: 9, extra: true }),
  { heading: 'Result', sort: 'outcome', width: 11, value: ({ outcome }) => fileChips[outcome] },
  column('summary', 'What came of it', { sort: undefined }),
];

export const Inbox = ({ view }: { view?: InboxFile['outcome'] }) => (
  <ListPanel<InboxFile, InboxFile['outcome']>
    name="INBOX"
    title="Inbox"
    help="Every file that was imported or collected, kept unchanged, with what came of it. A file posts whole or not at all, and a repeat changes nothing. Posting one again doubles nothing, and matches the answers in it whose claims have come since."
    commands={[
      { ...collectCommand, look: 'primary' },
      importCommand,
      sheetsCommand,
      { name: 'VIEW', label: 'View any file', run: viewChosenFile },
    ]}
    views={[
      { id: 'all', label: 'All' },
      { id: 'posted', label: 'Posted' },
      { id: 'refused', label: 'Not posted' },
      { id: 'duplicate', label: 'Repeats' },
    ]}
    firstView={view}
    load={(query, id) =>
      read(api.files.$get({ query: { ...listQuery(query), outcome: id === 'all' ? undefined : id } }))
    }
    columns={columns}
    keyOf={idOf}
    nameOf={({ name }) => `file ${name}`}
    lineCommands={[
      { letter: 'V', label: 'View', run: ({ id }) => openFile(id) },
      { letter: 'L', label: 'List its claims', applies: ({ outcome }) => outcome === 'posted', run: openClaimsOfFile },
      { letter: 'P', label: 'Post again', needs: 'work', run: repost },
      { letter: 'X', label: 'Raw text', run: ({ id }) => openFileText(id) },
      { letter: 'G', label: 'Download', run: ({ id, name }) => downloadFile(id, name) },
    ]}
    emptyNeeds="work"
    empty={() => 'No files here. Collect a partner’s mailbox, import files, or drop them on this window.'}
  />
);
