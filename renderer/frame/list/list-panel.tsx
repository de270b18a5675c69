import { useMemo, useState, type ReactNode } from 'react';
import { panelMessages } from '../../../shared/messages/panels.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import type { Right } from '../../../shared/users/roles.ts';
import type { ListQuery, Page } from '../../../shared/values/list.ts';
import { textOf, type Column } from '../columns.tsx';
import { Prompt } from '../command-line.tsx';
import { matching, unquoted, type Command } from '../commands.ts';
import { Panel, type PanelBasics } from '../panel.tsx';
import { may, offered } from '../rights.ts';
import { useLayer } from '../stack.ts';
import { Tabs, type Tab } from '../tabs.tsx';
import type { LineCommand, RowKey } from './line-commands.ts';
import { LineLegend } from './line-legend.tsx';
import { ListTable } from './list-table.tsx';
import { rowsToScroll } from './scroll-amount.ts';
import { orderOf, type Order } from './search.ts';
import { rowSource } from './source.ts';
import { useCursor } from './use-cursor.ts';
import { useLineCommands } from './use-line-commands.ts';
import { useSearch } from './use-search.ts';
import { useWindow } from './use-window.ts';

interface Props<Row, View> extends PanelBasics {
  load: (query: ListQuery, view: View | 'all') => Promise<Page<Row>>;
  columns: readonly Column<Row>[];
  keyOf: (row: Row) => RowKey;
  /** Names a record in messages and to screen readers: `claim A1001`. */
  nameOf: (row: Row) => string;
  /** A function when they depend on the tab. */
  lineCommands: readonly LineCommand<Row>[] | ((view: View | 'all') => readonly LineCommand<Row>[]);
  /** Commands on every row that the tab and the filter leave. */
  commandsOnAll?: (view: View | 'all', filter: string) => Command[];
  /** Parts of the list, shown as tabs. The id goes to `load`. */
  views?: readonly Tab<View | 'all'>[];
  firstView?: View;
  /** When there are no rows: a sentence that says so, and then what to do next. */
  empty: (view: View | 'all') => string;
  /** The right that this next step needs. A role without it is told only that there are none. */
  emptyNeeds?: Right;
  /** Sits above the rows. */
  children?: ReactNode;
}

interface Selection<Row, View> {
  view: View | 'all';
  filter: string;
  order: Order<Row> | undefined;
}

const blockNote =
  'Type a letter beside a row and press Enter. Several run from the top down, and stop at the first that fails. A doubled letter on two rows, such as HH and HH, takes in every row between. F4 or ··· lists what a row allows.';

export function ListPanel<Row, View extends string = never>(props: Props<Row, View>) {
  const {
    load,
    columns,
    keyOf,
    nameOf,
    commandsOnAll,
    views = [],
    firstView,
    empty,
    emptyNeeds,
    children,
    ...basics
  } = props;
  const { revision } = useLayer();
  const [selection, setSelection] = useState<Selection<Row, View>>({
    view: firstView ?? 'all',
    filter: '',
    order: undefined,
  });
  const [scrollAmount, setScrollAmount] = useState('PAGE');
  const [viewport, setViewport] = useState<HTMLElement | null>(null);
  const { view, filter, order } = selection;
  const lineCommands = typeof props.lineCommands === 'function' ? props.lineCommands(view) : props.lineCommands;

  const source = useMemo(() => {
    const query = { sort: order?.column.sort, descending: order?.descending, filter: filter.trim() || undefined };
    return { revision, ...rowSource((offset, limit) => load({ ...query, offset, limit }, view)) };
  }, [load, view, filter, order, revision]);
  const rows = useWindow(source, viewport);
  const { cursor, setCursor, focusRow, moveCursor, isInRows } = useCursor(rows, viewport);
  const lines = useLineCommands({ source, keyOf, nameOf, lineCommands, moveCursor });
  const { shown, total } = rows;
  const emptyText = () => (may(emptyNeeds) ? empty(view) : empty(view).replace(/\. .*/, '.'));

  /** Letters are dropped, since they would otherwise act on rows that are no longer in sight. */
  function select(change: Partial<Selection<Row, View>>) {
    setSelection({ ...selection, ...change });
    lines.clear();
    setCursor(rows.scrollTo(0));
  }

  function scroll(direction: -1 | 1, amount: string) {
    const place = isInRows() ? cursor - rows.top : undefined;
    const distance = rowsToScroll(amount || scrollAmount.trim(), direction, { size: rows.size, cursor: place });
    const top = rows.scrollTo(rows.top + direction * distance);
    if (top === rows.top) return direction < 0 ? panelMessages.topOfList() : panelMessages.endOfList();
    if (place !== undefined) focusRow(cursor >= top && cursor < top + rows.size ? cursor : top + place);
  }

  function show(operands: string) {
    const [tab, ...others] = matching(views, operands, ({ label }) => label);
    if (tab && others.length === 0) select({ view: tab.id });
    else throw new Problem(panelMessages.unknownView({ views: views.map(({ label }) => label).join(', ') }));
  }

  const searching = useSearch({ source, columns, order, rows, moveCursor, focusRow, selection });
  const arranging: Command[] = [
    {
      name: 'SORT',
      operands: 'heading [D]',
      label: 'Sort by a column; D for descending',
      run: (operands) => select({ order: orderOf(columns, operands) }),
    },
    {
      name: 'FILTER',
      operands: 'words',
      label: 'Keep only the rows that hold the words',
      run: (words) => select({ filter: unquoted(words) }),
    },
    {
      name: 'RESET',
      label: 'Clear the filter, the sort and typed letters',
      run: () => select({ filter: '', order: undefined }),
    },
    ...(views.length > 0 ? [{ name: 'SHOW', operands: 'tab', label: 'Show one part of the list', run: show }] : []),
  ];
  const commands = [
    ...(basics.commands ?? []),
    ...(commandsOnAll?.(view, filter) ?? []),
    ...[...arranging, ...searching].map((command): Command => ({ ...command, look: 'typed' })),
  ];

  function prompt() {
    const row = shown?.rows[cursor - shown.top];
    return row === undefined ? undefined : lines.menu(row, cursor);
  }

  return (
    <Panel
      {...basics}
      commands={commands}
      position={shown && (total > 0 ? `Row ${textOf(shown.top + 1)} of ${textOf(total)}` : 'No rows')}
      helpTable={{
        title: 'Line commands',
        note: blockNote,
        entries: offered(lineCommands).map(({ letter, label }) => [letter, label]),
      }}
      onEnter={lines.runTyped}
      onPrompt={prompt}
      onScroll={scroll}
      beside={
        <>
          <Prompt label="Filter" width={18} value={filter} onChange={(text) => select({ filter: text })} />
          <Prompt
            label="Scroll"
            width={5}
            value={scrollAmount}
            onChange={(text) => setScrollAmount(text.toUpperCase())}
          />
        </>
      }
    >
      {children}
      {views.length > 0 && <Tabs label="Show" tabs={views} current={view} onChoose={(id) => select({ view: id })} />}
      <div className="list-viewport" ref={setViewport} onScroll={rows.onScroll}>
        {shown && total > 0 && (
          <div style={{ height: rows.trackHeight }}>
            <ListTable
              {...{ columns, shown, keyOf, nameOf, order, lines, cursor, moveCursor }}
              label={basics.title}
              size={rows.size}
              onSort={(next) => select({ order: next })}
              onCursor={setCursor}
            />
          </div>
        )}
        {shown?.total === 0 && (
          <p className="empty">
            {filter.trim() ? `No row holds “${filter.trim()}”. Clear the filter, or type RESET.` : emptyText()}
          </p>
        )}
      </div>
      <LineLegend lineCommands={lineCommands} rows={shown?.rows ?? []} />
    </Panel>
  );
}
