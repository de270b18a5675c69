import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { caseText } from '../../support/files.ts';

export const office = { 'Office name': 'Lakeside Billing', Phone: '301 555 0100' };

export const billing = {
  'Billing name': 'Lakeside Family Practice',
  'Billing NPI': '1234567893',
  'Tax id': '52-1234567',
  'Billing address': '12 Harbor St',
  'Billing city': 'Baltimore',
  'Billing state': 'MD',
  'Billing ZIP code': '21201-1234',
  'Place of service': '11',
};

export const partnerIds = {
  'Partner id': 'ACME',
  'Partner name': 'Acme Clearinghouse',
  'Receiver id': 'ACME01',
  'Submitter id': 'SUB001',
};

export const connectionTo = (payer) => ({
  Host: '127.0.0.1',
  Port: String(payer.port),
  'User name': payer.username,
  Password: payer.password,
  'Folder to send to': payer.uploadDir,
  'Folder to collect from': payer.downloadDir,
});

export const payerFields = { 'Payer name': 'Blue River Health', 'Payer id': 'BRH01' };

export const member = {
  'Member id': '7000000006',
  'Insured last name': 'Fir',
  'Insured first name': 'Finn',
  'Insured birth date': '04/02/1975',
};

export const memberHome = {
  'Insured sex': 'M',
  'Insured address': '9 Mill Rd',
  'Insured city': 'Towson',
  'Insured state': 'MD',
  'Insured ZIP code': '21204',
};

export const serviceLine = {
  'Date of service, line 1': '11/23/2025',
  'Procedure, line 1': '99213',
  'Charge, line 1': '100',
};

export const validNpi = '1987654328';

const profileWith = (changes) => ({ ...JSON.parse(caseText('partner.json')), ...changes });

export function folderProfile(folder, changes) {
  const channel = { type: 'folder', uploadDir: join(folder, 'out'), downloadDir: join(folder, 'in') };
  for (const path of [channel.uploadDir, channel.downloadDir]) mkdirSync(path, { recursive: true });
  return profileWith({ channel, ...changes });
}

export function sftpProfile({ port, username, fingerprint, uploadDir, downloadDir }, changes) {
  const channel = { type: 'sftp', host: '127.0.0.1', port, username, hostKey: fingerprint, uploadDir, downloadDir };
  return profileWith({ channel: { ...channel, ...changes } });
}

/** A sheet of sound claims C0001, C0002 and so on, each charging its own number of dollars. */
export function sheetOf(count) {
  const [headings, row] = caseText('claims.csv').split(/\r?\n/);
  const claim = (number) =>
    row.replace('A1001', `C${String(number).padStart(4, '0')}`).replace(/125\.00$/, `${number}.00`);
  return [headings, ...Array.from({ length: count }, (_, index) => claim(index + 1))].join('\n');
}

export const fileOf = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
