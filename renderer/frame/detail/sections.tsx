import type { ReactNode } from 'react';
import type { Message } from '../../../shared/messages/catalogue.ts';
import type { Tone } from '../chip.tsx';
import { classOf, isChip, textOf, ValueView, widthOf, type Column, type Value } from '../columns.tsx';
import { MessageText, severityTones } from '../message-line.tsx';
import { perform, type Action } from '../status.ts';
import { WrappingText } from './wrapping-text.tsx';

export type Fact = readonly [label: string, value: Value, kind?: Column<never>['kind']];

export const Section = ({ title, children }: { title: string; children: ReactNode }) => (
  <section className="section">
    <h2>{title}</h2>
    {children}
  </section>
);

/** Sections side by side, as far as the window allows. */
export const Columns = ({ children }: { children: ReactNode }) => <div className="columns">{children}</div>;

const FactList = ({ facts, className }: { facts: readonly Fact[]; className: string }) => (
  <dl className={className}>
    {facts
      .filter(([, value]) => textOf(value) !== '')
      .map(([label, value, kind], index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd>
            <ValueView value={value} kind={kind} />
          </dd>
        </div>
      ))}
  </dl>
);

/** Labels and values. One without a value is left out. */
export const Facts = ({ facts }: { facts: readonly Fact[] }) => <FactList facts={facts} className="facts" />;

/** The few numbers that a panel is about, set large. */
export const Figures = ({ figures }: { figures: readonly Fact[] }) => <FactList facts={figures} className="figures" />;

export const Notice = ({ tone = 'info', children }: { tone?: Tone; children: ReactNode }) => (
  <p className={`notice ${tone}`}>{children}</p>
);

interface MessagesProps<Item> {
  messages: readonly Item[];
  /** Says where the message applies: `Row 7`. */
  placeOf?: (message: Item) => string;
  onOpen?: Action<[Item]>;
  /** For when only some of them lead anywhere. */
  opens?: (message: Item) => boolean;
}

export function Messages<Item extends Message>({ messages, placeOf, onOpen, opens = () => true }: MessagesProps<Item>) {
  return (
    <ul className="notices">
      {messages.map((message, index) => {
        const className = `notice ${severityTones[message.severity]}`;
        const content = (
          <>
            <span className="place">{[message.id, placeOf?.(message)].filter(Boolean).join(' · ')}</span>
            <MessageText message={message} />
          </>
        );
        return (
          <li key={index}>
            {onOpen && opens(message) ? (
              <button type="button" className={className} onClick={() => perform(() => onOpen(message))}>
                {content}
              </button>
            ) : (
              <p className={className}>{content}</p>
            )}
          </li>
        );
      })}
    </ul>
  );
}

const Cell: typeof ValueView = ({ value, kind }) =>
  isChip(value) ? <ValueView value={value} /> : <WrappingText text={textOf(value, kind)} />;

interface TableProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** The row belongs to the one above it, so no rule parts them. */
  continues?: (row: Row) => boolean;
  /** Opens what the row's last cell names. */
  onOpen?: Action<[Row]>;
}

/** For the few rows of one record; text wraps. A list that can grow belongs in a list panel. */
export function Table<Row>({ label, columns, rows, continues, onOpen }: TableProps<Row>) {
  return (
    <table className="table" aria-label={label}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.heading} scope="col" className={classOf(column)} style={widthOf(column)}>
              {column.heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index} className={continues?.(row) ? 'continues' : undefined}>
            {columns.map((column) => (
              <td key={column.heading} className={classOf(column)}>
                {onOpen && column === columns.at(-1) && column.value(row) ? (
                  <button type="button" onClick={() => perform(() => onOpen(row))}>
                    <Cell value={column.value(row)} kind={column.kind} />
                  </button>
                ) : (
                  <Cell value={column.value(row)} kind={column.kind} />
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
