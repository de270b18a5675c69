import type { ClaimForm } from '../../../shared/claims/claim.ts';
import { type DatedKind, datedKinds, isHcpcsCode, listNames, listOn } from '../../../shared/codes/lists.ts';
import { type Day, displayDay } from '../../../shared/values/dates.ts';
import { typedDay } from '../../../shared/values/typed-date.ts';
import { Notice } from '../../frame/detail/sections.tsx';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import { loadLists } from './lists.ts';

interface Props {
  daysFor: (kind: DatedKind, today: Day) => Day[];
  advice?: string;
}

/** Says which of the lists needed for these days are missing, and nothing when none is. */
export function MissingLists({ daysFor, advice = 'See Code lists (0.3).' }: Props) {
  const { data: lists } = useLoaded(loadLists);
  if (!lists) return null;
  const gaps = datedKinds.flatMap((kind) => {
    const day = daysFor(kind, lists.today).find((each) => !listOn(lists.rows, kind, each));
    return day ? `no ${listNames[kind]} list for ${displayDay(day)}` : [];
  });
  if (gaps.length === 0) return null;
  return (
    <Notice>
      There is {gaps.join(' and ')}, so those codes are checked only for shape. {advice}
    </Notice>
  );
}

/** What dates a line that has no date of its own. */
const claimDateIds = ['claim_service_date', 'statement_to', 'statement_from'];

/** For a claim's form or detail. */
export const UncheckedCodes = ({ fields: claim, lines }: Pick<ClaimForm, 'lines'> & Partial<ClaimForm>) => (
  <MissingLists
    daysFor={(kind, today) =>
      lines
        .filter(({ fields: { procedure = '' } }) => kind !== 'hcpcs' || isHcpcsCode(procedure.trim().toUpperCase()))
        .map(({ fields }) => [fields.service_date, ...claimDateIds.map((id) => claim?.[id])].find(Boolean))
        .flatMap((date = '') => typedDay(date, today) ?? [])
    }
  />
);
