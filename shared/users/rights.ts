import { Problem } from '../messages/problem.ts';
import { userMessages } from '../messages/users.ts';
import { hasRight, type Right, type User } from './roles.ts';

export function demandRight(user: User | undefined, right: Right): void {
  if (!user || hasRight(user, right)) return;
  throw new Problem(
    right === 'administer' ? userMessages.administratorsOnly() : userMessages.readOnly({ name: user.name }),
  );
}
