import { expect, test } from 'vitest';
import { readX12 } from '../../../shared/x12/read.ts';
import { remittance } from '../../support/responses.ts';
import { readRemittance } from '../../support/remittance.ts';

function notesOn(...lines) {
  const [transaction] = readX12(Buffer.from(remittance('T', `CLP*A*1*0*0~${lines.join('~')}`))).transactions;
  return readRemittance(transaction).claims[0].lines.map(({ notes }) => notes.join('; '));
}

test('a bundle says where it is paid', () => {
  expect(notesOn('SVC*HC:C*100*120***HC:A~CAS*OA*94*-20', 'SVC*HC:C*100*0***HC:B~CAS*OA*97*100')).toEqual([
    'Billed as A; Bundled: this line carries the payment for the bundle',
    'Billed as B; Bundled into C, and paid there',
  ]);
});

test('a split line says which part it is, and lines that only look alike say nothing', () => {
  expect(notesOn('SVC*HC:A*10*10**1**2~REF*6R*L1', 'SVC*HC:A*10*10~REF*6R*L1', 'SVC*HC:A*5*5', 'SVC*HC:A*5*5')).toEqual(
    [
      'Units billed: 2; paid: 1; Split: part 1 of 2 of one billed line',
      'Split: part 2 of 2 of one billed line',
      '',
      '',
    ],
  );
});
