import { Problem } from '../messages/problem.ts';
import { userMessages } from '../messages/users.ts';
import { hasRight, type Right, type User } from './roles.ts';

export function demandRight(user: User | undefined, right: Right): void {
  if (!user || hasRight(user, right)) return;
  throw new Problem(
    right === 'administer' ? userMessages.administratorsOnly() : userMessages.readOnly({ name: user.name }),
  );
}

export function demandProductionRight(user: User | undefined, partner: string): void {
  if (user && !user.production) throw new Problem(userMessages.noProductionRight({ name: user.name, partner }));
}
