import type { Message, Severity } from '../../shared/messages/catalogue.ts';
import { panelText } from '../../shared/messages/index.ts';
import type { Tone } from './chip.tsx';
import { useCutText } from './list/use-cut-text.ts';
import { ProgressLine, useProgress } from './progress-line.tsx';
import { useStatus } from './status.ts';

export const severityTones: Record<Severity, Tone> = { error: 'bad', warning: 'warning', info: 'good' };

/** The short text stands out; the next step follows it. */
export function MessageText({ message }: { message: Message }) {
  const { short } = message;
  const text = panelText(message);
  if (!text.startsWith(short)) return text;
  return (
    <>
      <strong>{short}</strong>
      {text.slice(short.length)}
    </>
  );
}

function Hint() {
  const { text } = useCutText();
  if (!text)
    return <p className="hint">Click, or type an underlined word as a command. F1 explains; F4 lists the choices.</p>;
  return (
    <p className="cut-text">
      <span>{text}</span>
    </p>
  );
}

export function MessageLine() {
  const message = useStatus((status) => status.message);
  const progress = useProgress();
  return (
    <section className="message-line" aria-label="Messages">
      <div role="status">
        {progress && <ProgressLine {...progress} />}
        {message && (
          <p className={severityTones[message.severity]}>
            <code>{message.id}</code>{' '}
            <span>
              <MessageText message={message} />
            </span>
          </p>
        )}
      </div>
      {!message && !progress && <Hint />}
    </section>
  );
}
