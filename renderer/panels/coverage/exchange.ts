import { isError } from '../../../shared/messages/finding.ts';
import type { RealTimeType } from '../../../shared/partners/real-time.ts';
import type { Command } from '../../frame/commands.ts';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import { withProgress } from '../../frame/status.ts';
import { api, change } from '../../state/api.ts';
import { showResults } from '../inbox/results.tsx';
import { type Partner, withPartner } from '../partners/choose.ts';

export async function exchange({ id: partnerId, name }: Partner, type?: RealTimeType) {
  const { notice, findings } = await withProgress(`Asking ${name}`, () =>
    change(api.inquiries.exchange.$post({ json: { partnerId, type } })),
  );
  if (findings.some(isError)) showResults('Results of asking', { findings });
  return notice;
}

/** Builds, sends and collects. With an id, the partner is not asked for. */
export const askNowCommand = (partnerId?: string): Command => ({
  name: 'NOW',
  label: 'Send now',
  needs: 'work',
  run: () =>
    withPartner(
      'Ask through which partner?',
      (partner) => exchange(partner),
      ({ id, inquiriesReady }) => (partnerId ? id === partnerId : inquiriesReady > 0),
    ),
});

async function askAboutUnsent(partner: Partner) {
  const { ready, notice } = await change(api.inquiries.unsent.$post({ json: { partnerId: partner.id } }));
  const question = {
    title: `Ask ${partner.name} now?`,
    body: `${notice.short} Every inquiry that is ready will be sent, and the mailbox collected. No claim is sent.`,
    action: 'Send and collect',
    cancel: 'Later',
  };
  return ready > 0 && (await confirm(question)) ? exchange(partner) : notice;
}

export const unsentCommand: Command = {
  name: 'UNSENT',
  label: 'Check unsent claims',
  needs: 'work',
  run: () => withPartner('Ask about which partner’s claims?', askAboutUnsent, ({ claimsReady }) => claimsReady > 0),
};
