import { KeyObject, randomBytes, X509Certificate } from 'node:crypto';
import { isIPv4 } from 'node:net';
import { BitString, Integer, OctetString, Utf8String } from 'asn1js';
import * as pki from 'pkijs';
import { dayMilliseconds } from '../../shared/values/dates.ts';
import type { Key } from './channel.ts';

export interface CertificateRequest {
  commonName: string;
  /** Host names and IPv4 addresses, for a server's certificate. */
  hosts?: string[];
  /** Below zero, it has expired already. */
  days?: number;
  bits?: number;
}

const commonNameType = '2.5.4.3';
const signAndEncipher = new BitString({ valueHex: Uint8Array.of(0b1010_0000), unusedBits: 5 });

/** RFC 5280 wants whole seconds, and four-digit years only from 2050. */
function timeOf(milliseconds: number): pki.Time {
  const value = new Date(milliseconds - (milliseconds % 1000));
  return new pki.Time({
    value,
    type: value.getUTCFullYear() < 2050 ? pki.TimeType.UTCTime : pki.TimeType.GeneralizedTime,
  });
}

const nameOfHost = (host: string) =>
  isIPv4(host)
    ? new pki.GeneralName({ type: 7, value: new OctetString({ valueHex: Uint8Array.from(host.split('.'), Number) }) })
    : new pki.GeneralName({ type: 2, value: host });

const extension = (extnID: string, value: { toBER(): ArrayBuffer }, critical = false) =>
  new pki.Extension({ extnID, critical, extnValue: value.toBER() });

/** A self-signed RSA certificate with its private key, fit for AS2 and for either end of TLS. */
export async function makeCertificate(request: CertificateRequest): Promise<Required<Key>> {
  const { commonName, hosts = [], days = 730, bits = 2048 } = request;
  const pair = await crypto.subtle.generateKey(
    { name: 'RSASSA-PKCS1-v1_5', modulusLength: bits, publicExponent: Uint8Array.of(1, 0, 1), hash: 'SHA-256' },
    true,
    ['sign', 'verify'],
  );
  const name = new pki.RelativeDistinguishedNames({
    typesAndValues: [
      new pki.AttributeTypeAndValue({ type: commonNameType, value: new Utf8String({ value: commonName }) }),
    ],
  });
  const end = Date.now() + days * dayMilliseconds;
  const certificate = new pki.Certificate({
    version: 2,
    serialNumber: new Integer({ valueHex: Uint8Array.of(1, ...randomBytes(15)) }),
    subject: name,
    issuer: name,
    // A day early, for a partner whose clock is behind.
    notBefore: timeOf(Math.min(Date.now(), end) - dayMilliseconds),
    notAfter: timeOf(end),
    extensions: [
      extension(pki.id_BasicConstraints, new pki.BasicConstraints().toSchema(), true),
      extension(pki.id_KeyUsage, signAndEncipher, true),
      ...(hosts.length > 0
        ? [extension(pki.id_SubjectAltName, new pki.GeneralNames({ names: hosts.map(nameOfHost) }).toSchema())]
        : []),
    ],
  });
  await certificate.subjectPublicKeyInfo.importKey(pair.publicKey);
  await certificate.sign(pair.privateKey, 'SHA-256');
  return {
    kind: 'x509',
    publicText: new X509Certificate(Buffer.from(certificate.toSchema().toBER())).toString(),
    privateText: KeyObject.from(pair.privateKey).export({ type: 'pkcs8', format: 'pem' }).toString(),
  };
}
