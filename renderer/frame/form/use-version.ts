import { useState } from 'react';
import { Problem } from '../../../shared/messages/problem.ts';
import { userMessages } from '../../../shared/messages/users.ts';
import { agreesToMerge } from './conflict.tsx';
import type { FormValues, Layout } from './form.ts';
import { mergeEdits } from './merge.ts';

/** A record as it was stored when the form was filled from it. */
export interface Version {
  initial: FormValues;
  /** Goes with the save, so that the service can refuse one that would overwrite someone else's. */
  revision?: string;
}

const staleIds: string[] = [userMessages.settingsChanged, userMessages.profileChanged].map(
  ({ definition }) => definition.id,
);

/** The version that the form's edits are made on. It moves on when the clerk combines them with a later save. */
export function useVersion(first: Version, reload: (() => Promise<Version>) | undefined) {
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
