import { Problem } from '../../../shared/messages/problem.ts';
import { secondaryMessages } from '../../../shared/messages/secondary.ts';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import { pick } from '../../frame/dialogs/pick-list.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { openPanel } from '../../frame/stack.ts';
import { api, byId, read } from '../../state/api.ts';
import { openClaim } from '../claims/claim-detail.tsx';
import type { Claim } from '../common/claims.ts';
import { defaultPartner, partnersOrRefuse, withPartner } from '../partners/choose.ts';
import { makeNextClaim, NextCoverageForm } from './next-coverage-form.tsx';

const unknownCoverage = { fields: {}, usualPartner: undefined, isComplete: false };

/** The refusals that a clerk may overrule, each with when that is right. */
const overruled: Record<string, string> = {
  [secondaryMessages.forwarded.definition.id]:
    'Bill it from here only if that payer says the claim never arrived. Otherwise it is a duplicate.',
  [secondaryMessages.partlyDecided.definition.id]:
    'The rest may come on another payment. Go on only if none is coming.',
};

const offerFor = async (id: number, anyway: boolean) => ({
  ...(await read(api.secondary[':id'].$get({ ...byId(id), query: { anyway: String(anyway) } }))),
  anyway,
});

async function agreedOffer(id: number) {
  try {
    return await offerFor(id, false);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const advice = overruled[error.finding.id];
    if (!advice) throw error;
    const body = `${error.finding.short} ${advice}`;
    const isAgreed = await confirm({ title: 'Bill the next payer anyway?', body, action: 'Bill anyway', grave: true });
    return isAgreed ? offerFor(id, true) : undefined;
  }
}

async function billNextPayer({ id }: Claim) {
  const agreed = await agreedOffer(id);
  if (!agreed) return;
  const { coverages, ...offer } = agreed;
  const choices = coverages.map((value) => ({
    code: value.fields.payer_id ?? '',
    text: [value.fields.payer_name, value.fields.member_id].join(' · '),
    value,
  }));
  const other = { code: 'OTHER', text: 'Another coverage', value: unknownCoverage };
  const chosen =
    coverages.length > 1
      ? await pick<(typeof coverages)[number]>('Which coverage pays next?', [...choices, other])
      : (coverages[0] ?? unknownCoverage);
  if (!chosen) return;

  const { fields, usualPartner, isComplete } = chosen;
  if (isComplete) {
    const make = async (partner: { id: string }) => {
      const made = await makeNextClaim(id, partner.id, fields, offer.anyway);
      openClaim(made.id);
      return made.notice;
    };
    return withPartner('Send it through which partner?', make, (partner) => partner.id === usualPartner);
  }
  const partners = await partnersOrRefuse();
  const partner = usualPartner ?? defaultPartner(partners);
  openPanel(<NextCoverageForm id={id} {...offer} partners={partners} fields={{ ...fields, partner }} />);
}

export const secondaryLineCommands: LineCommand<Claim>[] = [
  {
    letter: 'S',
    name: 'SECONDARY',
    label: 'Bill next payer',
    needs: 'work',
    // A claim that its payer forwarded is not passable, but stays open until the next payer answers.
    applies: ({ isPassable, status, open }) => isPassable || (status === 'paid' && open > 0),
    run: billNextPayer,
  },
];
