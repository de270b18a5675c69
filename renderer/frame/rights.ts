import { create } from 'zustand';
import { demandProductionRight, demandRight } from '../../shared/users/rights.ts';
import { hasRight, type Right, type User } from '../../shared/users/roles.ts';

/** A command, line command or menu option. A role without its right is not shown it, and is told why on typing it. */
export interface Offer {
  /** The right that its route needs, where that is more than `read`. */
  needs?: Right;
}

/** Whose rights decide what is offered. The service still checks every request. */
export const useRights = create<{ user: User | undefined }>(() => ({ user: undefined }));

export const may = (right: Right = 'read') => hasRight(useRights.getState().user, right);

export const demand = (right: Right = 'read') => demandRight(useRights.getState().user, right);

/** Whether work reaches production shows only in the data, so a command asks once it knows, and before it confirms. */
export const demandProduction = (partner: string) => demandProductionRight(useRights.getState().user, partner);

export const offered = <Item extends Offer>(items: readonly Item[]) => items.filter(({ needs }) => may(needs));

export const needing = <Item extends Offer>(needs: Right, items: readonly Item[]): Item[] =>
  items.map((item) => ({ ...item, needs }));
