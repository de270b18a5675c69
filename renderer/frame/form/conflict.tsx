import type { Message } from '../../../shared/messages/catalogue.ts';
import { Facts, type Fact } from '../detail/sections.tsx';
import { confirm } from '../dialogs/confirm.tsx';
import { homeOf, labelOf, type Layout } from './form.ts';
import type { Change } from './merge.ts';

const shown = (text: string) => text || '(blank)';

/** Shows the second clerk what the first one saved. */
export function agreesToMerge({ short }: Message, layout: Layout, changes: Change[]): Promise<boolean> {
  const facts = changes.map(({ theirs, kept, ...spot }): Fact => {
    const home = homeOf(layout, spot);
    const label = home ? labelOf(layout, home) : (spot.field ?? `Line ${spot.line ?? ''}`);
    return [label, kept === undefined ? shown(theirs) : `${shown(theirs)}; yours would replace it: ${shown(kept)}`];
  });
  return confirm({
    title: 'Someone else saved it first',
    body: (
      <>
        <p>{short}</p>
        {facts.length > 0 && <h3>What they changed</h3>}
        <Facts facts={facts} />
        <p>Combining lays your changes over theirs in the form. Nothing is saved until you save again.</p>
      </>
    ),
    action: 'Combine',
    cancel: 'Keep editing',
  });
}
