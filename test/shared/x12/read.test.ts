import { describe, expect, test } from 'vitest';
import { looksLikeX12, readX12 } from '../../../shared/x12/read.ts';
import { limits } from '../../../shared/x12/limits.ts';
import { composite, findLoop, findLoops, repeatsOf, segmentIn, valueOf } from '../../../shared/x12/tree.ts';
import { bytesOf, clean, edited, findingsOf, plain, remittance, segmentsOf } from './samples.ts';

const read = (text, options) => readX12(bytesOf(text), options);
const bodyOf = (text) => read(text).transactions[0].body;
const idsOf = (file) => file.findings.map(({ id }) => id);
const oneLine = clean.replaceAll('\n', '');
const wrapped = (width) => oneLine.replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n');
const translated = (table) => clean.replace(/[*:^~]/g, (character) => table[character] ?? character);
const utf16le = (text) => Buffer.from(text, 'utf16le');
const [isa] = segmentsOf(clean);

describe('a file as people really save it reads as the clean one', () => {
  test.each([
    ['on one line', oneLine],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with a UTF-8 byte-order mark', `\ufeff${clean}`],
    ['as UTF-16 LE with a mark', utf16le(`\ufeff${clean}`)],
    ['as UTF-16 BE with a mark', utf16le(`\ufeff${clean}`).swap16()],
    ['as UTF-16 LE without a mark', utf16le(clean)],
    ['as UTF-16 BE without a mark', utf16le(clean).swap16()],
    ['after a note that mentions an ISA', `Sent by LISA* see ISA*00 and\nST*837*0001~\nBHT*0019~\n\n${clean}`],
    ['after a long note', 'A line of a cover letter.\n'.repeat(3000) + clean],
    ['indented', clean.replaceAll('\n', '\n \t ')],
    ['padded after the IEA', `${clean}${' '.repeat(40_000)}\0\0\0\x1a`],
    ['padded in place of the last terminator', oneLine.slice(0, -1) + '\0'.repeat(40_000)],
    ['without the last terminator', oneLine.slice(0, -1)],
    ['with line feeds as terminators', clean.replaceAll('~', '')],
    ['with CRLF as terminators', clean.replaceAll('~\n', '\r\n')],
    ['with other delimiters', translated({ '*': '|', ':': '>', '^': '!', '~': '\\' })],
    ['with control characters as delimiters', translated({ '*': '\x1d', ':': '\x1e', '^': '\x1f', '~': '\x1c' })],
    ['with a Windows-1252 terminator', Buffer.from(translated({ '~': '\x85' }), 'latin1')],
    ['with a UTF-8 terminator', translated({ '~': '§' })],
  ])('%s', (_, text) => {
    const file = read(text, { validate: true });
    expect(file.findings).toEqual([]);
    expect(file.condition).toBe('whole');
    expect(file.transactions.map(({ body }) => body)).toEqual([bodyOf(clean)]);
  });

  test('hard-wrapped at any width, inside the ISA too', () => {
    for (let width = 1; width <= 132; width++) {
      const file = read(wrapped(width), { validate: true });
      expect(file.findings, `width ${width}`).toEqual([]);
      expect(file.transactions[0].body, `width ${width}`).toEqual(bodyOf(clean));
    }
  });

  test('with the padding squeezed out of the ISA, which only validation minds', () => {
    const squeezed = clean.replace(/ +\*/g, '*');
    expect(read(squeezed).findings).toEqual([]);
    expect(bodyOf(squeezed)).toEqual(bodyOf(clean));
    expect(findingsOf(squeezed)).toMatchObject([{ id: 'XSYN013E', segment: 1 }]);
  });
});

describe('text', () => {
  const subscriberOf = (text) => segmentIn(findLoop(bodyOf(text), '2010BA'), 'NM1');

  test('UTF-8 and Windows-1252 give the same name', () => {
    expect(subscriberOf(clean.replace('ALDER', 'O’NÉIL'))[3]).toBe('O’NÉIL');
    expect(subscriberOf(Buffer.from(clean.replace('ALDER', 'O\x92N\xc9IL'), 'latin1'))[3]).toBe('O’NÉIL');
  });

  test('a character that straddles two of the blocks that are decoded stays whole', () => {
    const text = clean.replace('ALDER', 'É€𠮷');
    for (let before = 0; before < 10; before++) {
      expect(subscriberOf(' '.repeat(65_536 - text.indexOf('É') - before) + text)[3]).toBe('É€𠮷');
    }
  });

  test('ISA in a name is not an envelope', () => {
    const file = read(clean.replace('ALDER*ADA', 'ISA*LISA'), { validate: true });
    expect(file.findings).toEqual([]);
    expect(file.transactions).toHaveLength(1);
  });

  test('a colon or caret is plain text outside composites and repeats', () => {
    const claim = findLoop(bodyOf(edited('HI*ABK', 'NTE*ADD*SEEN 10:30 ^ LATE~HI*ABK')), '2300');
    expect(segmentIn(claim, 'NTE')[2]).toBe('SEEN 10:30 ^ LATE');
    expect(segmentIn(claim, 'CLM')[5]).toBe(composite('11', 'B', '1'));
  });

  test('values are compared trimmed and kept raw', () => {
    const file = read(clean.replace('NM1*IL*1*ALDER', 'NM1*IL *1*ALDER '), { validate: true });
    expect(file.findings).toEqual([]);
    expect(segmentIn(findLoop(file.transactions[0].body, '2010BA'), 'NM1')[3]).toBe('ALDER ');
  });

  test.each([
    ['^*00501', '1^33', ['1', '33']],
    ['U*00501', '1U33', ['1U33']],
    ['^*00401', '1^33', ['1^33']],
  ])('with ISA11 and ISA12 of %s, the repeats of %s', (header, types, expected) => {
    const levels = 'HL*1**20*1~HL*2*1*21*1~HL*3*2*22*0~NM1*IL*1~';
    const text = `${isa.replace('^*00501', header)}~ST*271*0001*005010X279A1~${levels}EB*1**${types}~SE*7*0001~`;
    expect(repeatsOf(segmentIn(findLoop(bodyOf(text), '2110C'), 'EB'), 3)).toEqual(expected);
  });

  test('a BIN payload may hold any byte', () => {
    const payload = Buffer.concat([
      Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
      Buffer.from('é€𝄞\ufeff~SE*1*1~'),
    ]);
    const long = Buffer.concat(Array(300).fill(payload));
    const file = read(
      Buffer.concat([
        Buffer.from(`${isa}~GS*PI*AA*BB*20261201*0900*1*X*005010X999~ST*275*0001~BIN*${long.length}*`),
        long,
        Buffer.from('~SE*3*0001~GE*1*1~IEA*1*000000101~'),
      ]),
    );
    expect(idsOf(file)).toEqual(['XSYN009W']);
    expect(Buffer.from(segmentIn(file.transactions[0].body, 'BIN')[2], 'latin1').equals(long)).toBe(true);
  });
});

describe('envelopes', () => {
  test('each interchange brings its own delimiters, and positions run on', () => {
    const file = read(`${translated({ '*': '|', '~': '!' })}\n-- next message --\n\ufeff${remittance}`);
    expect(file.findings).toEqual([]);
    expect(file.transactions.map(({ type, st }) => [type, st.position])).toEqual([
      ['837', 3],
      ['835', 51],
    ]);
  });

  test.each([
    ['GS', 1, -1],
    ['ST', 2, -2],
  ])('a file that begins with %s is read, with a warning', (_, from, to) => {
    const file = read(segmentsOf(clean).slice(from, to).join('~\n'), { validate: true });
    expect(idsOf(file)).toEqual(['XSYN004W']);
    expect(plain(file.transactions[0].body)).toEqual(plain(bodyOf(clean)));
  });

  test('a remittance that names no version is read by the only guide for it', () => {
    const { transactions } = read(segmentsOf(remittance).slice(2, -2).join('~'));
    expect(findLoops(transactions[0].body, '2100')).toHaveLength(4);
  });

  test.each([
    ['SE*44', 'SE*43', 'XSYN007E', 'SE01'],
    ['GE*1*', 'GE*2*', 'XSYN007E', 'GE01'],
    ['IEA*1*', 'IEA*0*', 'XSYN007E', 'IEA01'],
    ['SE*44*0001', 'SE*44*0002', 'XSYN008E', 'SE02'],
    ['GE*1*101', 'GE*1*102', 'XSYN008E', 'GE02'],
    ['IEA*1*000000101', 'IEA*1*000000102', 'XSYN008E', 'IEA02'],
  ])('%s as %s is reported and the file still read', (from, to, id, element) => {
    const file = read(clean.replace(from, to));
    expect(file).toMatchObject({ condition: 'whole', findings: [{ id, element, snip: 1 }] });
    expect(findLoops(file.transactions[0].body, '2300')).toHaveLength(2);
  });

  test('control numbers and counts are compared by value', () => {
    expect(read(clean.replace('SE*44*0001', 'SE*044*1').replace('IEA*1*000000101', 'IEA*1*101')).findings).toEqual([]);
  });

  test('a TA1 may stand alone or before a GS', () => {
    const ta1 = 'TA1*000000007*261201*0900*A*000~';
    for (const text of [`${isa}~${ta1}IEA*0*000000101~`, clean.replace('GS*', `${ta1}GS*`)]) {
      const { findings, interchangeAcknowledgments } = read(text, { validate: true });
      expect(findings).toEqual([]);
      expect(interchangeAcknowledgments.map(({ isa, ta1 }) => [isa[13], ta1[1]])).toEqual([['000000101', '000000007']]);
    }
  });

  test('a file cut anywhere is cut off, with that one finding', () => {
    for (let length = 6; length < remittance.trimEnd().length - 1; length++) {
      const file = read(remittance.slice(0, length), { validate: true });
      expect([file.condition, ...idsOf(file)], `${length} bytes`).toEqual(['cut-off', 'XSYN002E']);
    }
  });

  test('an interchange that was never closed does not swallow the next', () => {
    const file = read(clean.slice(0, clean.indexOf('LX*2')) + remittance);
    expect([file.condition, ...idsOf(file)]).toEqual(['cut-off', 'XSYN002E']);
    expect(file.transactions.map(({ se }) => se?.[0])).toEqual([undefined, 'SE']);
  });

  test('segments outside any transaction are one finding', () => {
    expect(idsOf(read(clean.replace(/ST\*837.*\n/, '')))).toEqual(['XSYN006E']);
    expect(idsOf(read(`${clean}CLM*A*1~LX*1~`))).toEqual(['XSYN006E']);
  });

  test.each([
    ['a spreadsheet', 'ST,123,MAIN\nGS,HC,1\n'],
    ['prose', 'The ISA* segment opens an interchange.\n'],
    ['binary data', Buffer.from(Array.from({ length: 5000 }, (_, index) => (index * 131) % 256))],
  ])('%s is not X12', (_, text) => {
    expect(read(text)).toMatchObject({ condition: 'not-x12', transactions: [], findings: [{ id: 'XSYN001E' }] });
    expect(looksLikeX12([bytesOf(text)])).toBe(false);
  });

  test('an empty file is named as that', () => {
    expect(read('')).toMatchObject({ condition: 'not-x12', findings: [{ id: 'XSYN023E' }] });
    expect(looksLikeX12([bytesOf('')])).toBe(false);
  });

  test('a whole or cut-off file looks like X12', () => {
    expect([clean, clean.slice(0, 50), utf16le(clean)].map((text) => looksLikeX12([bytesOf(text)]))).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('a segment past the limit ends the reading with one finding', () => {
    const file = read(clean.replace('ALDER', 'A'.repeat(limits.segmentLength)));
    expect(file).toMatchObject({ condition: 'cut-off', findings: [{ id: 'XSYN003E', segment: 16 }] });
  });
});

describe('loops', () => {
  test('a transaction with no guide is read flat, with a warning', () => {
    const file = read(clean.replaceAll('005010X222A1', '004010X098A1'), { validate: true });
    expect(idsOf(file)).toEqual(['XSYN009W']);
    expect(file.transactions[0]).toMatchObject({ guide: undefined, body: { loops: [], segments: { length: 42 } } });
  });

  test('a 277 is told from a 277CA by its guide id', () => {
    const guideOf = (version) => read(`ST*277*0001*${version}~BHT*0085~SE*3*0001~`).transactions[0].guide?.name;
    expect(guideOf('005010X214')).toBe('277CA');
    expect(guideOf('005010X212')).not.toBe('277CA');
  });

  test('a second other payer is not a new subscriber', () => {
    const other = (order) =>
      `SBR*${order}*18*******CI~OI***Y***Y~NM1*IL*1*ALDER*ADA****MI*55~NM1*PR*2*OTHER*****PI*OT1~`;
    const body = bodyOf(edited('LX*1~', `${other('S')}${other('T')}LX*1~`));
    expect(findLoops(body, '2000B')).toHaveLength(2);
    expect(findLoop(body, '2300').loops.map(({ id }) => id)).toEqual(['2310B', '2320', '2320', '2400', '2400']);
  });

  test('an unknown segment or qualifier is kept in the current loop', () => {
    const claim = findLoop(bodyOf(edited('HI*ABK', 'ZZZ*1~REF*Q9*X~HI*ABK')), '2300');
    expect(claim.segments.map(([id]) => id)).toEqual(['CLM', 'ZZZ', 'REF', 'HI']);
  });

  test('a remittance without its LX still gives its claims', () => {
    const claims = findLoops(bodyOf(edited('LX*1~', '', remittance)), '2100');
    expect(claims.map(({ segments }) => valueOf(segments[0], 1))).toEqual(['A1001', 'A1002', 'A1003', 'Z9999']);
  });

  test('the lines of a claim whose CLP is lost do not join the claim before it', () => {
    const claims = findLoops(bodyOf(remittance.replace(/CLP\*A1002.*\n/, '')), '2100');
    expect(claims.map(({ loops }) => loops.length)).toEqual(
      findLoops(bodyOf(remittance), '2100').map(({ loops }) => loops.length),
    );
  });
});
