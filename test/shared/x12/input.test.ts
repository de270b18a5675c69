import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { limits } from '../../../shared/x12/limits.ts';
import { looksLikeX12, readX12 } from '../../../shared/x12/read.ts';
import { summarizeX12 } from '../../../shared/x12/summary.ts';
import { codePages, inEbcdic } from './ebcdic.ts';
import { bytesOf, clean, edited, remittance, segmentsOf } from './samples.ts';

const read = (bytes) => readX12(bytesOf(bytes), { validate: true });
const zipOf = (files, options) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, bytesOf(text)])), options));

describe('EBCDIC', () => {
  const text = edited('ORCHARD LN', 'ORCHARD LN [REAR]!');
  const inRecords = (line) => line.padEnd(Math.ceil(line.length / 80) * 80);

  describe.each(Object.keys(codePages))('code page %s', (page) => {
    test.each([
      ['with NL after each segment', text],
      ['with NL as the terminator', text.replaceAll('~', '')],
      ['as a stream in 80-byte records', inRecords(text.replaceAll('\n', ''))],
      [
        'with a segment to each 80-byte record',
        segmentsOf(text)
          .map((line) => inRecords(`${line}~`))
          .join(''),
      ],
    ])('%s', (_, layout) => {
      const file = read(inEbcdic(layout, page));
      expect(file.findings).toEqual([]);
      expect(file.transactions[0].body).toEqual(read(text).transactions[0].body);
    });
  });
});

describe('an archive', () => {
  const both = { 'b.835': remittance, 'a.837': clean };

  test.each([
    ['zip', zipOf(both)],
    ['zip without compression', zipOf(both, { level: 0 })],
    ['zip from a Mac', zipOf({ 'in/': '', ...both, '__MACOSX/._a.837': 'x' })],
    ['gzip', gzipSync(remittance + clean)],
    ['gzip of two members', Buffer.concat([gzipSync(remittance), gzipSync(clean)])],
  ])('%s reads as its files one after the other, in chunks of any size', (_, bytes) => {
    expect(looksLikeX12([bytes])).toBe(true);
    expect(read(bytes)).toEqual(read(remittance + clean));
    expect(summarizeX12([...bytes].map((byte) => Uint8Array.of(byte)))).toEqual(summarizeX12([bytes]));
  });

  test('is unpacked in steps when it is large', () => {
    const many = Array.from({ length: 3000 }, (_, index) => remittance.replaceAll('A100', `${index ** 3}`)).join('');
    for (const bytes of [gzipSync(many), zipOf({ many })])
      expect(summarizeX12([bytes]).transactions).toHaveLength(3000);
  });

  test('has each file in its own encoding, and names those that are not X12', () => {
    const workbook = zipOf({ '[Content_Types].xml': '<Types/>' });
    const file = read(zipOf({ 'note.txt': 'Hello', 'a.837': Buffer.from(clean, 'utf16le'), 'sums.xlsx': workbook }));
    expect(file).toMatchObject({ condition: 'whole', transactions: [{ type: '837' }] });
    expect(file.findings.map(({ short }) => short)).toEqual([
      'In the archive, note.txt is not X12 and was not read.',
      'In the archive, sums.xlsx is not X12 and was not read.',
    ]);
  });

  test('is cut off if one of its files is', () => {
    const file = read(zipOf({ 'a.835': remittance.slice(0, 700), 'b.837': clean }));
    expect(file).toMatchObject({ condition: 'cut-off', findings: [{ id: 'XSYN002E' }] });
    expect(file.findings[0].short).toContain('a.835');
  });

  test('is not X12 if it is a workbook, or holds none', () => {
    expect(looksLikeX12([zipOf({ 'xl/sharedStrings.xml': clean, '[Content_Types].xml': '<Types/>' })])).toBe(false);
    expect(looksLikeX12([zipOf({ 'note.txt': 'Hello' })])).toBe(false);
  });

  function withField(offset, value, width) {
    const bytes = zipOf(both);
    bytes.writeUIntLE(value, bytes.lastIndexOf('PK\x01\x02') + offset, width);
    return bytes;
  }
  const crowd = Object.fromEntries(Array.from({ length: limits.archiveEntries + 1 }, (_, index) => [index, '']));

  test.each([
    ['is cut short', () => zipOf(both).subarray(0, -30), 'XSYN017E'],
    ['is a gzip cut short', () => gzipSync(clean).subarray(0, -30), 'XSYN017E'],
    ['fails a checksum', () => withField(16, 1, 4), 'XSYN017E'],
    ['understates a size', () => withField(24, 10, 4), 'XSYN017E'],
    ['is encrypted', () => withField(8, 1, 2), 'XSYN018E'],
    ['is packed with LZMA', () => withField(10, 14, 2), 'XSYN019E'],
    ['holds a zip', () => zipOf({ ...both, 'more.zip': zipOf(both) }), 'XSYN020E'],
    ['is a gzip of a gzip', () => gzipSync(gzipSync(clean)), 'XSYN020E'],
    ['unpacks to too much', () => withField(24, 2 ** 31, 4), 'XSYN021E'],
    ['holds too many files', () => zipOf(crowd, { level: 0 }), 'XSYN022E'],
  ])('is refused whole if it %s', (_, make, id) => {
    const bytes = make();
    expect(looksLikeX12([bytes])).toBe(true);
    expect(read(bytes)).toMatchObject({ condition: 'not-x12', transactions: [], findings: [{ id }] });
  });

  test('with a changed byte gives the right contents or none', () => {
    const archives = fc.constantFrom(zipOf(both), zipOf(both, { level: 0 }), gzipSync(remittance + clean));
    const { transactions } = summarizeX12([bytesOf(remittance + clean)]);
    const property = fc.property(archives, fc.nat(), fc.integer({ min: 1, max: 255 }), (archive, at, bits) => {
      const bytes = Buffer.from(archive);
      // Past the signature, without which it is no archive.
      bytes[4 + (at % (bytes.length - 4))] ^= bits;
      const summary = summarizeX12([bytes]);
      expect(summary.transactions).toEqual(summary.condition === 'whole' ? transactions : []);
    });
    return fc.assert(property, { numRuns: 500 });
  });
});
