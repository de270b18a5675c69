import { createPrivateKey, X509Certificate } from 'node:crypto';
import { as2Messages } from '../../../shared/messages/as2.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import type { As2Endpoint, As2Settings } from '../../../shared/partners/channels/as2.ts';
import { dayMilliseconds } from '../../../shared/values/dates.ts';
import { Refused, type Surroundings } from '../channel.ts';
import type { Identity } from './cms/content.ts';

/** What has been agreed with a partner for its present mode, with the certificates in hand. */
export interface Agreement extends As2Endpoint {
  settings: As2Settings;
  ours: Identity;
  /** The partner's certificates: the one that we encrypt to, and the one that it signs with. */
  recipient: X509Certificate;
  signer: X509Certificate;
  warnings: Finding[];
}

const warningDays = 30;

function dateFindings(name: string, role: string, { validFromDate, validToDate }: X509Certificate): Finding[] {
  const dayOf = (date: Date) => date.toISOString().slice(0, 10);
  const values = { name, role, from: dayOf(validFromDate), to: dayOf(validToDate) };
  const daysLeft = (validToDate.getTime() - Date.now()) / dayMilliseconds;
  if (daysLeft < 0 || validFromDate.getTime() > Date.now()) return [as2Messages.outOfDate(values)];
  return daysLeft < warningDays ? [as2Messages.expiring(values)] : [];
}

export async function agreementOf(
  settings: As2Settings,
  surroundings: Pick<Surroundings, 'mode' | 'key'>,
): Promise<Agreement> {
  const { mode } = surroundings;
  const endpoint = settings[mode];
  if (!endpoint) throw new Refused(as2Messages.noEndpoint({ mode }));
  const findings: Finding[] = [];

  async function load(name: string, role: string) {
    const unfit = (reason: string) => new Refused(as2Messages.unfitCertificate({ name, role, reason }));
    const { kind, publicText, privateText } = await surroundings.key(name);
    if (kind !== 'x509') throw unfit('it is not a certificate');
    const certificate = new X509Certificate(publicText);
    if (certificate.publicKey.asymmetricKeyType !== 'rsa') throw unfit('its key is not RSA');
    findings.push(...dateFindings(name, role, certificate));
    return { certificate, privateText, unfit };
  }

  const { ourCertificate, partnerCertificate, partnerSigningCertificate } = endpoint;
  const { certificate, privateText, unfit } = await load(ourCertificate, 'our certificate');
  if (!privateText) throw unfit('the key ring has no private key for it');
  const recipient = await load(partnerCertificate, "the partner's certificate");
  const signer = partnerSigningCertificate
    ? await load(partnerSigningCertificate, "the partner's signing certificate")
    : recipient;
  const failure = findings.find(isError);
  if (failure) throw new Refused(failure, { findings });
  return {
    ...endpoint,
    settings,
    ours: { certificate, privateKey: createPrivateKey(privateText) },
    recipient: recipient.certificate,
    signer: signer.certificate,
    warnings: findings,
  };
}
