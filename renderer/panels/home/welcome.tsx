import { Panel } from '../../frame/panel.tsx';
import { perform } from '../../frame/status.ts';
import './home.css';
import { openOffice, openPractice } from './start.tsx';

const ways = [
  {
    name: 'PRACTICE',
    label: 'Practice',
    text: 'Try the whole cycle in a minute, with invented claims and a payer that runs on this computer. You need no account, and nothing leaves this machine.',
    run: () => openPractice(),
  },
  {
    name: 'SETUP',
    label: 'Set up my office',
    text: 'Enter your office, then the clearinghouse or payer that you send to. Have its ids and login at hand. Files are marked as tests until you say otherwise.',
    run: () => openOffice(),
  },
];

export const Welcome = () => (
  <Panel
    name="WELCOME"
    title="Welcome to Claimdesk"
    help="Choose how to begin. Practice and your office keep separate data, and Settings switches between them at any time."
    commands={ways.map(({ name, label, run }) => ({ name, label, run, look: 'typed' }))}
  >
    <div className="scrolls">
      <div className="welcome">
        <p className="lead">Claims in, checked and sent. The payer’s answers back in plain words.</p>
        <div className="ways">
          {ways.map(({ name, label, text, run }) => (
            <button key={name} type="button" onClick={() => perform(run)}>
              <strong>{label}</strong>
              <span>{text}</span>
              <kbd aria-hidden>
                <u>{name}</u>
              </kbd>
            </button>
          ))}
        </div>
        <p className="hint">Click one, or type its command above and press Enter. F1 explains any panel.</p>
      </div>
    </div>
  </Panel>
);
