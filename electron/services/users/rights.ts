import type { Finding } from '../../../shared/messages/finding.ts';
import { userMessages } from '../../../shared/messages/users.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { demandProductionRight } from '../../../shared/users/rights.ts';
import type { Workspace } from '../workspace.ts';

type Destination = Pick<Profile, 'name' | 'mode'>;

const barredUser = ({ user }: Workspace, { mode }: Destination) =>
  mode === 'production' && user && !user.production ? user : undefined;

/** For whatever sends a file, hands it out, or lets it go later by itself. */
export function demandRightToSend(workspace: Workspace, destination: Destination): void {
  demandProductionRight(barredUser(workspace, destination), destination.name);
}

/** Why a batch that this user builds must be held: unattended runs send whatever waits. */
export function reasonToHold(workspace: Workspace, destination: Destination, fileName: string): Finding | undefined {
  const user = barredUser(workspace, destination);
  return user && userMessages.heldForSender({ name: user.name, fileName });
}

/** A batch's file that has not been delivered could be uploaded by hand. */
export function demandRightToDownload(workspace: Workspace, file: number): void {
  const destination = workspace.store.get<Destination>(
    `SELECT partner_id AS name, mode FROM batches b JOIN transfers ON batch = b.id WHERE file = ? AND state <> 'done'`,
    file,
  );
  if (destination) demandRightToSend(workspace, destination);
}
