import { createContext } from 'react';
import { panelMessages } from '../../shared/messages/panels.ts';
import { Problem } from '../../shared/messages/problem.ts';
import type { Chip } from './chip.tsx';
import { demand, type Offer } from './rights.ts';
import { unwind } from './stack.ts';
import type { Action, Outcome } from './status.ts';

export interface MenuOption extends Offer {
  /** `3`, or `3.2` for one below it. */
  code: string;
  label: string;
  /** Stands for the options below it on the first panel, where its own panel offers them all. */
  summary?: string;
  open: Action;
}

export interface Workstation {
  product: string;
  menu: readonly MenuOption[];
  /** Says on every panel whether the work is real. */
  badge: Chip | undefined;
  /** Who is signed in, and what a click on that opens. */
  person?: { name: string; open: Action };
}

export const WorkstationContext = createContext<Workstation>({ product: '', menu: [], badge: undefined });

export async function jump(menu: readonly MenuOption[], code: string): Promise<Outcome> {
  const option = menu.find((candidate) => candidate.code === code);
  if (!option && code !== '') throw new Problem(panelMessages.unknownOption({ code }));
  demand(option?.needs);
  if (await unwind(1)) return option?.open();
}
