import { create } from 'zustand';
import type { Message } from '../../shared/messages/catalogue.ts';
import { panelMessages } from '../../shared/messages/panels.ts';
import { Problem } from '../../shared/messages/problem.ts';

interface Status {
  message: Message | undefined;
  /** What is being waited for, until the service tells more. */
  progress: string | undefined;
}

/** What a command leaves on the message line, if anything. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- an action with nothing to say returns nothing
export type Outcome = Message | void;
export type Action<Arguments extends unknown[] = []> = (...values: Arguments) => Outcome | Promise<Outcome>;

export const useStatus = create<Status>(() => ({ message: undefined, progress: undefined }));

export const say = (message: Message | undefined) => useStatus.setState({ message });

export function messageOf(error: unknown): Message {
  if (error instanceof Problem) return error.finding;
  console.error(error);
  return panelMessages.defect({ detail: error instanceof Error ? error.message : String(error) });
}

export const report = (error: unknown) => say(messageOf(error));

/** Runs what the user asked for, and puts its outcome or its failure on the message line. */
export function perform(action: Action): void {
  say(undefined);
  (async () => {
    const outcome = await action();
    if (outcome) say(outcome);
  })().catch(report);
}

export async function withProgress<Result>(text: string, work: () => Promise<Result>): Promise<Result> {
  useStatus.setState({ progress: text });
  try {
    return await work();
  } finally {
    useStatus.setState({ progress: undefined });
  }
}
