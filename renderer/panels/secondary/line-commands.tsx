import { pick } from '../../frame/dialogs/pick-list.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { openPanel } from '../../frame/stack.ts';
import { api, byId, read } from '../../state/api.ts';
import { openClaim } from '../claims/claim-detail.tsx';
import type { Claim } from '../common/claims.ts';
import { defaultPartner, partnersOrRefuse, withPartner } from '../partners/choose.ts';
import { makeNextClaim, NextCoverageForm } from './next-coverage-form.tsx';

const unknownCoverage = { fields: {}, usualPartner: undefined, isComplete: false };

async function billNextPayer({ id }: Claim) {
  const { coverages, ...offer } = await read(api.secondary[':id'].$get(byId(id)));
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
      const made = await makeNextClaim(id, partner.id, fields);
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
    applies: ({ isPassable }) => isPassable,
    run: billNextPayer,
  },
];
