import type { Mention } from '../../../shared/claims/match.ts';
import type { ClaimStatus } from '../../../shared/claims/status.ts';
import type { Day } from '../../../shared/values/dates.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { listedName } from '../../../shared/values/words.ts';
import type { Condition } from '../../store/listing.ts';
import { listed } from '../../store/store.ts';
import { claimsWithIdLike, shortestAlike } from '../claims/finder/alike.ts';
import { findClaims, holdingWord } from '../claims/finder/find.ts';
import { currentCopy } from '../claims/finder/keep.ts';
import { claimIds } from '../claims/list.ts';
import type { Workspace } from '../workspace.ts';
import { keptAnswer } from './answers.ts';

const bare = (id: string) => `ltrim(upper(replace(replace(${id}, '-', ''), ' ', '')), '0')`;
const holds = (whole: string, part: string) =>
  `length(${bare(part)}) >= ${shortestAlike} AND instr(${bare(whole)}, ${bare(part)})`;

/** What a claim `c` can have in common with what the answer `said`, and how much that counts. */
const clues = [
  { words: 'payer’s claim number', weight: 5, sql: 'c.payer_claim_id = said.payerClaimId' },
  { words: 'claim id', weight: 4, sql: 'c.claim_id = said.claimId' },
  {
    words: 'much of the claim id',
    weight: 3,
    sql: `c.claim_id <> said.claimId AND (${holds('c.claim_id', 'said.claimId')} OR ${holds('said.claimId', 'c.claim_id')})`,
  },
  { words: 'member id', weight: 3, sql: 'c.member_id = said.memberId COLLATE NOCASE' },
  { words: 'patient', weight: 3, sql: 'c.patient = said.patient' },
  {
    words: 'last name',
    weight: 1,
    sql: `c.patient <> said.patient AND instr(upper(c.patient) || ',', upper(said.lastName) || ',') = 1`,
  },
  { words: 'date of service', weight: 2, sql: 'c.service_date = said.serviceDate' },
  { words: 'charge', weight: 2, sql: 'c.charged = abs(said.charged)' },
];

const leastWeight = 3;
const mostSuggested = 10;
const mostSearched = 200;

const met = clues.map(({ sql }) => `iif(${sql}, 1, 0)`);
const weight = clues.map((clue, index) => `${clue.weight} * ${met[index]}`).join(' + ');

interface Row {
  id: number;
  claimId: string;
  patient: string;
  memberId: string;
  payerName: string;
  serviceDate: Day | null;
  charged: Cents;
  status: ClaimStatus;
  /** A digit for each clue. */
  clues: string;
}

/** Null is equal to nothing, so what the answer does not say is no clue. */
const saidIn = ({ claimId, payerClaimId, memberId, patient, serviceDate, charged }: Mention) =>
  [claimId, payerClaimId, memberId, listedName(patient), patient.lastName, serviceDate, charged].map(
    (value) => value || null,
  );

function differencesOf(mention: Mention, claim: Row, shared: string[]): string[] {
  const isOther = (isSaid: unknown, ...words: string[]) =>
    Boolean(isSaid) && !words.some((each) => shared.includes(each));
  return [
    isOther(mention.patient.lastName, 'patient') && 'patient’s name',
    isOther(mention.memberId, 'member id') && 'member id',
    isOther(mention.serviceDate && claim.serviceDate, 'date of service') && 'date of service',
    isOther(mention.charged, 'charge') && 'charge',
  ].flatMap((words) => words || []);
}

const among = (ids: number[]): Condition => [`c.id IN ${listed}`, JSON.stringify(ids)];

/** Of the claims that share one clue, or one pair of lesser ones, only so many of the newest. */
const mostWeighed = 5000;

/** A window's copy tells which claims have a clue that is worth enough alone or with one more. Others weigh them all. */
function worthWeighing({ store }: Workspace, mention: Mention): Condition {
  const copy = currentCopy(store);
  if (!copy) return ['c.deleted_at IS NULL'];
  const { claimId, payerClaimId, memberId, patient, serviceDate, charged } = mention;
  const indexed = store.numbers(
    ['claim_id', 'payer_claim_id', 'patient']
      .map((column) => `SELECT id FROM claims WHERE ${column} = ? AND deleted_at IS NULL`)
      .join(' UNION '),
    ...[claimId, payerClaimId, listedName(patient)].map((value) => value || null),
  );
  const charge = charged && { min: Math.abs(charged), max: Math.abs(charged) };
  const day = serviceDate && { from: serviceDate, to: serviceDate };
  const name = patient.lastName && { name: patient.lastName };
  const searches = [
    charge && day && { ...charge, ...day },
    charge && name && { ...charge, ...name },
    day && name && { ...day, ...name },
  ];
  const newest = (ids: Uint32Array | number[]) => [...ids.slice(-mostWeighed)];
  return among([
    ...indexed,
    ...newest(claimsWithIdLike(copy, claimId)),
    ...(memberId ? newest(holdingWord(copy, copy.claims(), { word: memberId, places: ['memberId'] })) : []),
    ...searches.flatMap((query) => (query ? newest(findClaims(copy, query)) : [])),
  ]);
}

/** The claims that an answer may mean, likeliest first; with `search`, any claim that holds those words. */
export function candidatesFor(workspace: Workspace, id: number, search = '') {
  const { mention } = keptAnswer(workspace, id);
  if (!mention) return [];
  const isSearch = search.trim() !== '';
  const [isWeighed, ...values] = isSearch
    ? among(claimIds(workspace, { filter: search }, mostSearched))
    : workspace.store.snapshot(() => worthWeighing(workspace, mention));
  const rows = workspace.store.all<Row>(
    `WITH said (claimId, payerClaimId, memberId, patient, lastName, serviceDate, charged) AS (VALUES (?, ?, ?, ?, ?, ?, ?))
     SELECT c.id, c.claim_id AS claimId, c.patient, c.member_id AS memberId, c.payer_name AS payerName,
            c.service_date AS serviceDate, c.charged, c.status, concat(${met.join()}) AS clues
     FROM said CROSS JOIN claims c WHERE ${isWeighed} AND ${weight} >= ?
     ORDER BY ${weight} DESC, c.id DESC LIMIT ?`,
    ...saidIn(mention),
    ...values,
    isSearch ? 0 : leastWeight,
    isSearch ? mostSearched : mostSuggested,
  );
  return rows.map((row) => {
    const { clues: digits, ...claim } = row;
    const same = clues.filter((_, index) => digits[index] === '1').map(({ words }) => words);
    return { ...claim, same, different: differencesOf(mention, row, same) };
  });
}
