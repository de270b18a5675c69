import { setTimeout as pause } from 'node:timers/promises';
import { Problem } from '../../../shared/messages/problem.ts';
import { terminalMessages } from '../../../shared/messages/terminal.ts';
import type { Branch, Section, Step } from '../../../shared/terminal/script.ts';
import type { Conversation } from './conversation.ts';

/** The steps that move a file, which the work in hand carries out. */
type FileStep = Extract<Step, { verb: 'upload' }> | { verb: 'download' | 'commit' | 'delivered' };

export interface Dialog {
  conversation: Conversation;
  /** Puts the profile's values into a text. */
  fill(text: string): string;
  move(step: FileStep): Promise<void>;
}

const mostIdleSteps = 1000;

const awaited = (branches: Branch[]) =>
  branches.map(({ cue }) => (typeof cue === 'object' ? `"${cue.text}"` : cue)).join(' or ');

/** Resolves to the label to go to, if any. */
async function take(step: Step, dialog: Dialog): Promise<string | undefined> {
  const { conversation } = dialog;
  switch (step.verb) {
    case 'goto':
      return step.label;
    case 'expect': {
      const cues = step.branches.map(({ cue }) => cue);
      const doing = `waiting for ${awaited(step.branches)} at line ${step.line} of the script`;
      return step.branches[await conversation.expect(cues, doing)]?.label;
    }
    case 'retry':
    case 'refuse':
    case 'deny':
      throw conversation.failure(step.verb, step.text);
    case 'send':
    case 'type':
      conversation.say(dialog.fill(step.text) + (step.verb === 'send' ? '\r' : ''));
      break;
    case 'timeout':
      conversation.line.seconds = step.seconds;
      break;
    case 'pause':
      await pause(step.seconds * 1000);
      break;
    case 'upload':
      await dialog.move(step);
      break;
    case 'download':
    case 'commit':
    case 'delivered':
      await dialog.move({ verb: step.verb });
      break;
    case 'end':
  }
  return undefined;
}

export async function runSection({ steps, labels }: Section, dialog: Dialog): Promise<void> {
  let idle = 0;
  let next = 0;
  for (let step = steps[next]; step && step.verb !== 'end'; step = steps[next]) {
    idle = step.verb === 'download' ? 0 : idle + 1;
    if (idle > mostIdleSteps) throw new Problem(terminalMessages.endless({ steps: mostIdleSteps, line: step.line }));
    next = labels.get((await take(step, dialog)) ?? '') ?? next + 1;
  }
}
