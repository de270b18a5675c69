import type { KeyboardEvent, ReactNode } from 'react';
import { Panel, type PanelBasics } from '../panel.tsx';
import { Messages } from './sections.tsx';
import { useLoaded, waitingTitle } from './use-loaded.ts';

export interface Detail extends Omit<PanelBasics, 'name' | 'help'> {
  body: ReactNode;
}

interface Props<Data> extends Pick<PanelBasics, 'name' | 'help'> {
  load: () => Promise<Data>;
  view: (data: Data) => Detail;
}

function moveBetweenButtons(event: KeyboardEvent) {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step || !(event.target instanceof HTMLButtonElement)) return;
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  buttons[buttons.indexOf(event.target) + step]?.focus();
  event.preventDefault();
}

/** One record, made of sections. It loads again on F5 and when the data changes. */
export function DetailPanel<Data>({ name, help, load, view }: Props<Data>) {
  const { data, failure } = useLoaded(load);
  const waiting = { title: waitingTitle(failure), body: failure && <Messages messages={[failure]} /> };
  const { body, ...detail } = data === undefined ? waiting : view(data);
  return (
    <Panel name={name} help={help} {...detail}>
      <div
        className="scrolls detail"
        role="group"
        aria-label={detail.title}
        tabIndex={0}
        onKeyDown={moveBetweenButtons}
      >
        {body}
      </div>
    </Panel>
  );
}
