import { hasLeft } from '../../../shared/claims/status.ts';
import type { Command } from '../../frame/commands.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change } from '../../state/api.ts';
import type { Claim } from '../common/claims.ts';
import { exchange } from '../coverage/exchange.ts';
import { withPartner } from '../partners/choose.ts';

export const askAbout = async (ids: number[]) =>
  (await withProgress('Asking', () => change(api['claim-status'].$post({ json: { ids } })))).notice;

export const askStatusLineCommand: LineCommand<Claim> = {
  letter: 'Q',
  name: 'STATUS',
  label: 'Ask status',
  needs: 'work',
  rare: true,
  applies: ({ status }) => hasLeft(status),
  run: ({ id }) => askAbout([id]),
  runAll: (claims) => askAbout(claims.map(({ id }) => id)),
};

export const askAllCommand: Command = {
  name: 'ASK',
  label: 'Ask about all unanswered claims',
  needs: 'work',
  look: 'primary',
  run: () =>
    withPartner(
      'Ask about which partner’s claims?',
      async ({ id }) => (await change(api['claim-status'].unanswered.$post({ json: { partnerId: id } }))).notice,
    ),
};

export const sendStatusCommand: Command = {
  name: 'NOW',
  label: 'Send now',
  needs: 'work',
  run: () =>
    withPartner(
      'Ask through which partner?',
      (partner) => exchange(partner, '276'),
      ({ followUpsReady }) => followUpsReady > 0,
    ),
};
