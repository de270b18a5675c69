import { useState } from 'react';
import { claimMessages } from '../../../shared/messages/claims.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { referenceMessages } from '../../../shared/messages/references.ts';
import { userMessages } from '../../../shared/messages/users.ts';
import { agreesToMerge } from './conflict.tsx';
import type { FormValues, Layout, Texts } from './form.ts';
import { mergeEdits } from './merge.ts';
import type { Draft } from './use-draft.ts';

/** A record as it was stored when the form was filled from it. */
export interface Version {
  initial: FormValues;
  /** Goes with the save, so that the service can refuse one that would overwrite someone else's. */
  revision?: string;
  /** A draft holds what differs from one version. */
  draft?: Draft;
}

export interface Reloadable extends Version {
  /** Reads the record again, when someone else has saved it meanwhile. */
  reload?: () => Promise<Version>;
}

/** What a form without rows opens on, if someone else may save the same settings while it is open. */
export async function loadVersion(load: () => Promise<{ fields: Texts; revision: string }>): Promise<Reloadable> {
  async function reload() {
    const { fields, revision } = await load();
    return { initial: { fields, lines: [] }, revision };
  }
  return { ...(await reload()), reload };
}

const staleIds: string[] = [
  userMessages.settingsChanged,
  userMessages.profileChanged,
  claimMessages.changedElsewhere,
  referenceMessages.changedElsewhere,
].map(({ definition }) => definition.id);

/** The version that the form's edits are made on. It moves on when the clerk combines them with a later save. */
export function useVersion(first: Reloadable) {
  const { reload } = first;
  const [later, setLater] = useState<Version>();
  const opened = later ?? first;

  /** The combined values, if this is why the save failed and the clerk agrees. */
  async function catchUp(failure: unknown, typed: FormValues, layout: Layout): Promise<FormValues | undefined> {
    if (!reload || !(failure instanceof Problem) || !staleIds.includes(failure.finding.id)) return undefined;
    const latest = await reload();
    const { merged, changes } = mergeEdits(opened.initial, typed, latest.initial);
    if (!(await agreesToMerge(failure.finding, layout, changes))) return undefined;
    setLater(latest);
    return merged;
  }

  return { opened, catchUp };
}
