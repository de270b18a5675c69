import { useCallback, useEffect, useState } from 'react';
import { Problem } from '../../../shared/messages/problem.ts';
import { sheetMessages } from '../../../shared/messages/sheet.ts';
import { sheetLimits } from '../../../shared/sheets/limits.ts';
import { IGNORED, type SheetOptions, type SheetSubject } from '../../../shared/sheets/sheet.ts';
import { targetLabels } from '../../../shared/sheets/targets.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Column } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { pick } from '../../frame/dialogs/pick-list.tsx';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { guards, openPanel, useLayer } from '../../frame/stack.ts';
import { type Action, withProgress } from '../../frame/status.ts';
import { api, read } from '../../state/api.ts';
import { pickField, pickType, templateCommand } from './sheet-choices.ts';
import { ClaimsPreview, Outlook, type Preview } from './sheet-outlook.tsx';

type SheetColumn = Preview['columns'][number];

const previewOf = (file: File, subject: SheetSubject, { type, worksheet, mappings = [] }: SheetOptions = {}) =>
  read(api.sheets.preview.$post({ form: { file, subject, type, worksheet, mappings: JSON.stringify(mappings) } }));

const columns: Column<SheetColumn>[] = [
  { heading: 'Column', width: 6, value: ({ letters }) => letters },
  { heading: 'Heading', width: 22, value: ({ heading }) => heading },
  {
    heading: 'Read as',
    width: 28,
    value: ({ field }) => (field ? targetLabels.get(field) : { text: 'Not known', tone: 'warning' }),
  },
  { heading: 'Sample values', value: ({ samples }) => samples.join(' · ') },
];

interface Props {
  file: File;
  first: Preview;
  /** Gets what the clerk stated, or nothing if the panel was left. */
  answer: (stated?: SheetOptions) => void;
}

function SheetPreview({ file, first, answer }: Props) {
  const { key, close } = useLayer();
  const [{ stated, preview }, setState] = useState<{ stated: SheetOptions; preview: Preview }>({
    stated: {},
    preview: first,
  });
  // Settled when the panel opens, so that a row does not move once it is mapped.
  const [unknownAtFirst] = useState(
    () => new Set(first.columns.flatMap(({ field, heading }) => (field ? [] : heading))),
  );
  useEffect(() => {
    guards.set(key, () => {
      answer();
      return Promise.resolve(true);
    });
    return () => void guards.delete(key);
  }, [key, answer]);

  async function state(change: SheetOptions) {
    const next = { ...stated, ...change };
    const { sheet, refusal } = await previewOf(file, first.subject, next);
    if (refusal) throw new Problem(refusal);
    if (sheet) setState({ stated: next, preview: sheet });
    return undefined;
  }
  const map = (rows: SheetColumn[], field: string | undefined) =>
    field === undefined
      ? undefined
      : state({ mappings: [...(stated.mappings ?? []), ...rows.map(({ heading }) => ({ heading, field }))] });

  const load = useCallback(
    (query: ListQuery) => {
      const isFirst = ({ heading }: SheetColumn) => Number(unknownAtFirst.has(heading));
      const rows = preview.columns.toSorted((one, other) => isFirst(other) - isFirst(one));
      return Promise.resolve(localPage(rows, columns, query));
    },
    [preview, unknownAtFirst],
  );

  const ifReadable =
    (action: () => void): Action =>
    () => {
      if (preview.refusal) throw new Problem(preview.refusal);
      action();
    };
  const worksheets = preview.worksheets.map((name, index) => ({ code: String(index + 1), text: name, value: name }));
  const ofClaims = preview.subject === 'claims';
  const commands: (Command | false)[] = [
    {
      name: 'IMPORT',
      label: 'Import',
      look: 'primary',
      run: ifReadable(() => {
        close();
        answer(stated);
      }),
    },
    ofClaims && {
      name: 'CLAIMS',
      label: 'See the claims',
      run: ifReadable(() => openPanel(<ClaimsPreview name={file.name} preview={preview} />)),
    },
    ofClaims && {
      name: 'TYPE',
      label: 'Type of claim',
      run: async () => state({ type: (await pickType('Which type are these claims?', preview.type)) ?? stated.type }),
    },
    worksheets.length > 1 && {
      name: 'WORKSHEET',
      label: 'Worksheet',
      run: async () => state({ worksheet: (await pick('Read which worksheet?', worksheets)) ?? stated.worksheet }),
    },
    ofClaims && templateCommand,
  ];

  return (
    <ListPanel<SheetColumn>
      name="SHEET"
      title={`Columns of ${file.name}`}
      help="How each column would be read. Nothing is stored until you choose Import, which also remembers the fields that you picked, by heading, for every later sheet."
      commands={commands.filter((command) => command !== false)}
      load={load}
      columns={columns}
      keyOf={({ letters }) => letters}
      nameOf={({ heading }) => `column ${heading}`}
      lineCommands={[
        {
          letter: 'F',
          label: 'Pick its field',
          run: async (row) => map([row], await pickField(row.heading, ofClaims ? preview.type : '270', row.field)),
        },
        { letter: 'I', label: 'Ignore', run: (row) => map([row], IGNORED), runAll: (rows) => map(rows, IGNORED) },
      ]}
      empty={() => 'This sheet has no headings.'}
    >
      <Outlook preview={preview} />
    </ListPanel>
  );
}

const askAboutSheet = (file: File, first: Preview) =>
  new Promise<SheetOptions | undefined>((answer) =>
    openPanel(<SheetPreview file={file} first={first} answer={answer} />),
  );

/**
 * Previews a sheet that has unknown headings, or any sheet when the clerk `wantsPreview`, and remembers the fields that
 * were picked. Resolves to what else was stated, or to nothing if the sheet is not to be imported.
 */
export async function statedAbout(
  file: File,
  subject: SheetSubject,
  wantsPreview = false,
): Promise<SheetOptions | undefined> {
  if (!wantsPreview && file.size > sheetLimits.megabytes * 2 ** 20) return {};
  const { sheet, refusal } = await withProgress(`Reading ${file.name}`, () => previewOf(file, subject));
  if (wantsPreview && !sheet) throw new Problem(refusal ?? sheetMessages.notASheet({ name: file.name }));
  if (!sheet || (!wantsPreview && sheet.columns.every(({ field }) => field))) return {};
  const stated = await askAboutSheet(file, sheet);
  if (stated?.mappings) await read(api.sheets.mappings.$post({ json: { mappings: [...stated.mappings] } }));
  return stated;
}
