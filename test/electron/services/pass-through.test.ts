import { describe, expect, it } from 'vitest';
import { claimDetail } from '../../../electron/services/claims/detail.ts';
import { saveClaim } from '../../../electron/services/claims/save.ts';
import { claimsInFile } from '../../../shared/claims/split.ts';
import { isError } from '../../../shared/messages/finding.ts';
import { passesCheckDigit } from '../../../shared/x12/checks/shapes.ts';
import { readX12 } from '../../../shared/x12/read.ts';
import { COMPONENT, findLoop, findLoops } from '../../../shared/x12/tree.ts';
import { validateX12 } from '../../../shared/x12/validate.ts';
import { edited } from '../../support/claims.ts';
import { hasCorpus } from '../../support/files.ts';
import { newOffice, partner } from '../../support/office.ts';
import { corpusRows } from '../../support/transactions.ts';

const hasService = ({ segments }) => segments.some(([id]) => id.startsWith('SV'));
const claimsOf = (bytes) => [...claimsInFile([bytes])];

/** A claim's segments, each under the loops that lead to it. The numbers of levels say only where it stood in a file. */
function contentOf(loop, trail = '') {
  const own = loop.segments
    .filter(([id]) => id !== 'HL')
    .map((segment) =>
      segment
        .map((value) => value.trim())
        .join('*')
        .replaceAll(COMPONENT, ':'),
    );
  const below = [...Map.groupBy(loop.loops, ({ id }) => id)].flatMap(([id, alike]) =>
    alike.flatMap((child, index) => contentOf(child, `${trail}/${id}.${index + 1}`)),
  );
  return [...own.map((text) => `${trail} ${text}`), ...below].sort();
}

/** The control number that a batch gives a line which has none, so that the payer's answer can name the line. */
const withoutAddedControls = (sent, original) =>
  sent.filter((text) => original.includes(text) || !text.includes(' REF*6R*'));

const withCheckDigit = (npi) =>
  Array.from('0123456789', (digit) => `1${npi.padEnd(9, '7').slice(1, 9)}${digit}`).find(passesCheckDigit);

/** The validator refuses nearly all public samples, for made-up ids and for values in the forms of older guides. */
const withUsableValues = (bytes) =>
  Buffer.from(
    bytes
      .toString('latin1')
      .replace(/(?<=\*XX\*)\d+/g, withCheckDigit)
      .replace(/(?<=\*PXC\*)\w+/g, '207Q00000X')
      .replace(/(?<=DTP\*434\*)R?D8\*(\d{8})(?=~)/g, 'RD8*$1-$1')
      .replace(/(?<=CL1\*\w*\*\w*\*)\d(?=~)/g, '0$&')
      .replace(/(?<=REF\*EI\*)[\d-]+/g, '527654321')
      .replace(/(?<=N4\*[^*~]*\*\w\w\*)\d{4,5}\b/g, (zip) => `${zip.padEnd(5, '0')}1234`),
    'latin1',
  );

describe.skipIf(!hasCorpus)('the public corpus (skipped where it is absent)', () => {
  const files = (hasCorpus ? ['837p', '837i', '837d'] : [])
    .flatMap(corpusRows)
    .map(({ file, bytes }) => ({ file, bytes: validateX12([bytes]).some(isError) ? withUsableValues(bytes) : bytes }))
    .map((row) => ({ ...row, read: readX12(row.bytes, { validate: true }) }))
    .filter(
      ({ read }) => read.transactions.length > 0 && read.transactions.every(({ guide }) => guide?.type === '837'),
    );
  const valid = files.filter(({ read }) => !read.findings.some(isError));

  it('has valid claim files of all three types', () => {
    expect(new Set(valid.map(({ read }) => read.transactions[0].guide.name)).size).toBe(3);
  });

  it.each(valid)('$file goes out as it came in, after an edit that changes nothing', async ({ bytes }) => {
    const office = await newOffice();
    office.take(bytes);
    for (const { id } of office.claims()) {
      const { form, revision } = claimDetail(office.workspace, id);
      const { findings } = saveClaim(office.workspace, { ...partner, form, stored: { id, revision } });
      expect(findings.filter(isError)).toEqual([]);
    }
    office.build();
    await office.send();

    const originals = claimsOf(bytes).map((claim) => contentOf(claim));
    const sent = office.uploads().flatMap((text) => claimsOf(Buffer.from(text)));
    expect(sent.map((claim) => withoutAddedControls(contentOf(claim), originals.flat())).sort()).toEqual(
      originals.sort(),
    );
  });

  it('has no claim, valid or not, in which changing the member id changes more than the totals that saving mends', () => {
    const others = (claim) =>
      contentOf(claim).flatMap((text) =>
        /2010BA.1 NM1|2000B.1 SBR/.test(text) ? [] : text.replace(/(CLM\*[^*]*\*)[^*]*/, '$1'),
      );
    const claims = files
      .flatMap(({ bytes }) => claimsOf(bytes))
      .filter(
        (claim) => findLoop(claim, '2010BA') && findLoop(claim, '2400') && findLoops(claim, '2400').every(hasService),
      );
    expect(claims.length).toBeGreaterThan(80);
    for (const claim of claims) expect(others(edited(claim, { member_id: 'NEW1' }))).toEqual(others(claim));
  });
});
