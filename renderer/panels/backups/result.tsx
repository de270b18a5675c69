import type { Message } from '../../../shared/messages/catalogue.ts';
import type { Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Messages } from '../../frame/detail/sections.tsx';

interface Props {
  name: string;
  title: string;
  help: string;
  commands?: Command[];
  outcome: { notice: Message; findings: Message[] };
}

/** An outcome that has more to say than the message line holds. */
export const Result = ({ title, commands, outcome, ...basics }: Props) => (
  <DetailPanel
    {...basics}
    load={() => Promise.resolve(outcome)}
    view={({ notice, findings }) => ({
      title,
      commands,
      body: <Messages messages={[notice, ...findings.filter(({ message }) => message !== notice.message)]} />,
    })}
  />
);
