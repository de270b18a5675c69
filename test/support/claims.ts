import Papa from 'papaparse';
import { writeClaimBatch } from '../../shared/claims/batch.ts';
import { typeOfClaim } from '../../shared/claims/claim.ts';
import { claimFromForm, formOfClaim } from '../../shared/claims/form.ts';
import { claimsFromSheet } from '../../shared/claims/sheet.ts';
import { claimsInFile } from '../../shared/claims/split.ts';
import { profileSchema } from '../../shared/partners/profile.ts';
import { usualDelimiters } from '../../shared/x12/envelope.ts';
import { caseBytes, caseText } from './files.ts';

export const today = '2026-12-01';

export const profile = profileSchema.parse(JSON.parse(caseText('partner.json')));

/** The envelope of clean.837. */
export const envelope = {
  sender: { qualifier: 'ZZ', id: 'SUB001', applicationId: 'SUB001' },
  receiver: { qualifier: 'ZZ', id: 'ACME01', applicationId: 'ACME01' },
  mode: 'test',
  stamp: { day: today, time: '0900' },
  interchangeControl: 101,
  groupControl: 101,
  asksForReceipt: false,
  delimiters: usualDelimiters,
  lineBreaks: true,
};

export const bytesOf = (text) => new TextEncoder().encode(text);

/** A1001 to A1005. */
export const caseClaims = () => claimsFromSheet(caseBytes('claims.csv'), {}, today).claims.map(({ tree }) => tree);

/** The rows of claims.csv, as cells by heading. */
export const caseRows = () => Papa.parse(caseText('claims.csv'), { header: true, skipEmptyLines: true }).data;

export const sheetOf = (rows, options) => bytesOf(Papa.unparse(rows, options));

export const claimsIn = (text) => [...claimsInFile([bytesOf(text)])];

/** A file of one set. */
export function batchOf(trees) {
  const claims = trees.map((tree, index) => ({ tree, linePrefix: `C${index + 1}L` }));
  const { text, sets } = writeClaimBatch(
    { envelope, profile, type: typeOfClaim(trees[0]), sets: [{ reference: 'B101', claims }] },
    (sent) => sent,
  );
  return { text, ...sets[0] };
}

export const segmentsOf = (text) => text.split('~\n').filter(Boolean);

/** The claim after a clerk has changed these fields, and these of its first line. */
export function edited(claim, fields, firstLine = {}) {
  const form = formOfClaim(claim);
  Object.assign(form.fields, fields);
  Object.assign(form.lines[0].fields, firstLine);
  return claimFromForm(form, claim, today);
}

export const faultsOf = (findings) =>
  findings.map(({ id, field, line }) => [id, field, line].filter(Boolean).join(' '));
