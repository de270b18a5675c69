import { expect, test } from 'vitest';
import { overview } from '../../electron/services/office/overview.ts';
import { amountToSend } from '../../renderer/panels/home/next-step.ts';
import { newOffice, sheetOf } from '../support/office.ts';

test('the amount to send is blank while it would count a batch that a send leaves', async () => {
  const { workspace, take, build } = await newOffice();
  for (const id of ['B1', 'B2']) {
    take(sheetOf({ claim_id: id, member_id: `M${id}` }));
    build();
  }
  const amountWhile = (state) => {
    workspace.store.run(`UPDATE transfers SET state = ?, due_at = '2026-01-05T12:00:00Z' WHERE batch = 1`, state);
    return amountToSend(overview(workspace));
  };
  expect(['waiting', 'retry', 'failed'].map(amountWhile)).toEqual([25000, 25000, 25000]);
  expect(['held', 'in-doubt', 'running'].map(amountWhile)).toEqual([undefined, undefined, undefined]);
});
