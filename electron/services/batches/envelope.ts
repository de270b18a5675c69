import { envelopeFor, settingsOf } from '../../../shared/partners/presets/index.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import type { TransactionType } from '../../../shared/partners/settings.ts';
import { stampOf } from '../../../shared/values/dates.ts';
import type { Envelope } from '../../../shared/x12/envelope.ts';
import { takeNumbers } from '../../store/counters.ts';
import { passwordMask } from '../partners/isa-mask.ts';
import type { Workspace } from '../workspace.ts';

export function envelopeOf(profile: Profile, type: TransactionType, control: number, payerId?: string): Envelope {
  const { asksForReceipt, delimiters, hasEnvelopePassword } = settingsOf(profile);
  return {
    ...envelopeFor(profile, type, payerId),
    login: hasEnvelopePassword ? { id: profile.submitter.id, password: passwordMask } : undefined,
    stamp: stampOf(new Date()),
    interchangeControl: control,
    groupControl: control,
    asksForReceipt,
    delimiters,
    lineBreaks: false,
  };
}

/** One sequence serves all partners, since two profiles may be the same sender to the same receiver. */
export const nextEnvelope = (
  { store }: Workspace,
  profile: Profile,
  type: TransactionType,
  payerId?: string,
): Envelope => envelopeOf(profile, type, takeNumbers(store, 'interchange'), payerId);

/** A BHT03. */
export const referenceOf = ({ interchangeControl }: Envelope, set: number): string => `B${interchangeControl}S${set}`;
