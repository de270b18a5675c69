import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { FindingList } from '../../../shared/x12/findings.ts';
import { readInterchanges } from '../../../shared/x12/interchanges.ts';
import { limits } from '../../../shared/x12/limits.ts';
import { bytesOf, clean } from './samples.ts';

function reading(text, only) {
  const [findings, added] = [new FindingList(), []];
  const reader = { only, add: (segment) => added.push(segment), end: (se) => added.push(se) };
  const condition = readInterchanges([bytesOf(text)], { openSet: () => reader }, findings);
  const wanted = added.filter((segment) => !segment || ['CLM', 'SE'].includes(segment[0]));
  return { split: added.length, result: { condition, findings: findings.all(), wanted } };
}

const styles = [
  clean,
  clean.replaceAll('~\n', '\r\n'),
  clean.replaceAll('*', '\x1d').replaceAll('~', '\x1c'),
  clean.replaceAll('*', '|').replaceAll('~', ']'),
  clean.replaceAll('\n', '').replace(/.{7}/g, '$&\n'),
];

test('segments that no reader wants are not split', () => {
  const { split, result } = reading(clean, ['CLM']);
  expect(result.wanted.length).toBeGreaterThan(1);
  expect(split).toBe(result.wanted.length);
});

test('passing them changes no count, position or finding, however the file is damaged', () => {
  const long = [-9, -8, -7, -6, 0].map((more) => `~NTE*ADD*${'A'.repeat(limits.segmentLength + more)}~`);
  const pieces = ['~', '*', '\r', '\n', ' ', 'é', '\ufeff', '~SE*', '~BIN*7*~CLM*1~~', clean, ...long];
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...pieces));
  const property = fc.property(fc.constantFrom(...styles), fc.array(edit, { maxLength: 6 }), (style, edits) => {
    let text = style;
    for (const [place, removed, piece] of edits) {
      const at = place % text.length;
      text = text.slice(0, at) + piece + text.slice(at + removed);
    }
    expect(reading(text, ['CLM']).result).toEqual(reading(text).result);
  });
  return fc.assert(property);
});
