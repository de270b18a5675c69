import { partner } from './office.js';

const sum = (rows, figure) => rows.reduce((total, row) => total + row[figure], 0);

/**
 * The work that is timed. `sample` is the file that the other libraries split for comparison, `target` the most that
 * the work may take as a multiple of x12-parser's time, and `isRight` judges the command's JSON, so that a quick wrong
 * answer does not count; its `count` asks the database afterwards. `stage` is how far the office has come before each
 * run, and `reaches` how far after it.
 */
export const cases = [
  {
    name: 'read',
    sample: '835',
    target: 1 / 3,
    megabytes: 200,
    args: ({ samples }) => ['read', samples[835]],
    isRight: ({ transactions }, claims) =>
      transactions.every(({ balanced }) => balanced) && sum(transactions, 'claimCount') === claims,
  },
  {
    name: 'validate',
    sample: '837',
    target: 0.75,
    megabytes: 200,
    args: ({ samples }) => ['validate', samples[837]],
    isRight: ({ valid, findings }) => valid && findings.length === 0,
  },
  {
    name: 'import',
    sample: '837',
    target: 3,
    megabytes: 500,
    stage: 'set up',
    reaches: 'imported',
    args: ({ samples }) => ['import', samples[837], ...partner],
    isRight: ({ imported, findings }, claims, count) =>
      imported === claims && findings.length === 0 && count(`claims WHERE status = 'ready'`) === claims,
  },
  {
    name: 'build',
    sample: '837',
    target: 2,
    megabytes: 500,
    stage: 'imported',
    reaches: 'built',
    args: () => ['build', ...partner],
    isRight: ({ batches }, claims, count) =>
      sum(batches, 'claimCount') === claims && count(`claims WHERE status = 'batched'`) === claims,
  },
  {
    name: 'post',
    sample: '835',
    target: 3,
    megabytes: 500,
    stage: 'sent',
    args: ({ samples }) => ['import', samples[835], ...partner],
    isRight: ({ findings }, claims, count) =>
      findings.length === 0 &&
      count('remitted_claims WHERE claim IS NOT NULL') === claims &&
      count(`claims WHERE status = 'paid'`) === claims,
  },
];
