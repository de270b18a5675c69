import type { KeyboardEvent } from 'react';
import { isError, type Finding } from '../../../shared/messages/finding.ts';
import type { ViewRow } from '../../../shared/viewer/rows.ts';
import { StatusChip } from '../../frame/chip.tsx';
import { textOf } from '../../frame/columns.tsx';
import { rowHeight } from '../../frame/list/use-window.ts';
import { perform } from '../../frame/status.ts';
import { openSegment } from './segment-detail.tsx';
import { findingsChip } from './use-findings.ts';
import type { Rows } from './use-rows.ts';
import { findingsIn, type OpenedView } from './view.ts';

interface Props {
  view: OpenedView;
  rows: Rows;
  findings: readonly Finding[];
}

/** A file with no finding on any segment gives that column's room to the words. */
const isPlaced = (findings: readonly Finding[]) => findings.some(({ segment }) => segment);

function Row({ view, rows, findings, row, index }: Props & { row: ViewRow; index: number }) {
  const { first, depth, id, label, text, amount, isFolded } = row;
  const isLoop = isFolded !== undefined;
  const { shown, total } = rows.window;
  // An unfolded loop leaves its findings to its segments.
  const own = isFolded === false ? [] : findingsIn(findings, row);
  const errors = own.filter(isError);
  const open = () => (isLoop ? rows.fold(index, 'row', !isFolded) : openSegment(view, first, own));

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    const target = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: total - 1 }[key];
    if (target !== undefined) rows.moveCursor(target);
    else if (key === 'ArrowRight' && isFolded) perform(open);
    else if (key === 'ArrowLeft' && !rows.raw)
      perform(() => rows.fold(index, isFolded === false ? 'row' : 'around', true));
    else return;
    event.preventDefault();
  }

  function onClick() {
    // Selecting a value to copy it is not a click.
    if (getSelection()?.toString()) return;
    rows.setCursor(index);
    perform(open);
  }

  const handle = (
    <button
      type="button"
      data-line-command={index}
      data-landing={index === Math.max(rows.cursor, shown?.top ?? 0) || undefined}
      tabIndex={index === (rows.current ? rows.cursor : shown?.top) ? 0 : -1}
      aria-expanded={isLoop ? !isFolded : undefined}
      onFocus={() => rows.setCursor(index)}
      onKeyDown={onKeyDown}
    >
      {rows.raw ? (
        text || <span className="unseen">Empty line</span>
      ) : (
        <>
          <code>{id}</code> {label}
        </>
      )}
    </button>
  );
  return (
    <tr
      aria-rowindex={index + 2}
      className={`opens ${isLoop ? 'loop' : ''} ${index === rows.cursor ? 'current' : ''}`}
      onClick={onClick}
    >
      <td className="number hint">{textOf(first)}</td>
      <td title={rows.raw ? text : label} style={{ paddingLeft: `${depth * 1.2}ch` }}>
        {handle}
      </td>
      {!rows.raw && (
        <>
          <td title={text}>{text}</td>
          <td className="number">{textOf(amount, 'amount')}</td>
        </>
      )}
      {isPlaced(findings) && (
        <td
          title={own
            .map(({ short }) => short)
            .slice(0, 5)
            .join('\n')}
        >
          {own.length > 0 && <StatusChip {...findingsChip(errors.length > 0 ? errors : own)} />}{' '}
          <span className="extra">{(errors[0] ?? own[0])?.short}</span>
        </td>
      )}
    </tr>
  );
}

export function RowTable(props: Props) {
  const { view, rows, findings } = props;
  const { shown, total } = rows.window;
  return (
    <div className={`list-window viewer-rows ${rows.raw ? 'raw' : ''}`} style={{ lineHeight: `${rowHeight - 1}px` }}>
      <table aria-label={view.name} aria-rowcount={total + 1}>
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col" className="number" style={{ width: `${Math.max(textOf(view.count).length, 3) + 3.5}ch` }}>
              No.
            </th>
            {rows.raw ? (
              <th scope="col">Text</th>
            ) : (
              <>
                <th scope="col" className="part">
                  Loop or segment
                </th>
                <th scope="col">Says</th>
                <th scope="col" className="number amount">
                  Amount
                </th>
              </>
            )}
            {isPlaced(findings) && (
              <th scope="col" className="found">
                Findings
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {shown?.rows.map((row, offset) => (
            <Row key={shown.top + offset} {...props} row={row} index={shown.top + offset} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
