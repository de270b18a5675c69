import { envelopeValuesOf, receiverFor, settingsOf } from '../../../shared/partners/presets/index.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import type { TransactionType } from '../../../shared/partners/settings.ts';
import { routedPayer } from '../../../shared/partners/supplied.ts';
import { inParts } from '../../../shared/values/parts.ts';

/** What decides which file a claim or an inquiry goes in. */
export interface Routing {
  payerId: string;
  memberId: string;
  provider: string;
}

export interface PlannedFile {
  ids: number[];
  /** Absent where the envelope is the same for every payer. */
  payerId?: string;
}

/** Splits by payer, provider and cap. `routingOf` reads a whole claim, so it is called only where it matters. */
export function planFiles(
  profile: Profile,
  type: TransactionType,
  { ids, cap, routingOf }: { ids: number[]; cap: number; routingOf: (id: number) => Routing },
): PlannedFile[] {
  const { filePer } = settingsOf(profile);
  const values = envelopeValuesOf(profile, type);
  const { id, applicationId } = receiverFor(profile, type, '');
  const isAddressedToPayer = id === '' || applicationId === '';
  const hasOnePayer = values.payerIds?.length === 1 && !values.memberPayers?.length;
  const byPayer = !hasOnePayer && (isAddressedToPayer || filePer.includes('payer'));
  const byProvider = filePer.includes('provider');
  if (!byPayer && !byProvider) return Array.from(inParts(ids, cap), (part) => ({ ids: part }));

  const groups = new Map<string, PlannedFile>();
  for (const each of ids) {
    const routing = routingOf(each);
    const payerId = byPayer ? routedPayer(values, routing.payerId, routing.memberId) : undefined;
    const key = JSON.stringify([payerId, byProvider && routing.provider]);
    const group = groups.get(key) ?? { ids: [], payerId };
    groups.set(key, group);
    group.ids.push(each);
  }
  return [...groups.values()].flatMap((group) =>
    Array.from(inParts(group.ids, cap), (part) => ({ ...group, ids: part })),
  );
}
