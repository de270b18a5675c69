import type { ClaimTree } from '../claims/claim.ts';
import { claimIdentity, correspondents, nameOfParty, providerId, renamed } from '../claims/parties.ts';
import type { Profile } from '../partners/profile.ts';
import type { Request } from '../partners/requests.ts';
import { x12Day } from '../values/dates.ts';
import { findLoop, type Loop, loopOf, type Segment, segmentIn, valueOf } from '../x12/tree.ts';

const level = (id: string, code: string, loops: Loop[], facts: Segment[] = []): Loop =>
  loopOf(id, [['HL', '', '', code], ...facts], loops);

/** A 276 has no code for an unknown sex. */
function birthAndSex(person: Loop | undefined): Segment[] {
  const facts = segmentIn(person, 'DMG');
  return facts ? [['DMG', 'D8', valueOf(facts, 2), valueOf(facts, 3).replace('U', '')]] : [];
}

function memberLevel(claim: ClaimTree, question: Segment[]): Loop {
  const name = nameOfParty(claim, '2010BA');
  const subscriber = loopOf('2100D', [renamed('IL', name, valueOf(name, 8), valueOf(name, 9))]);
  const dependent = findLoop(claim, '2010CA');
  if (!dependent) {
    return level('2000D', '22', [subscriber, loopOf('2200D', question)], birthAndSex(findLoop(claim, '2010BA')));
  }
  const patient = loopOf('2100E', [renamed('QC', segmentIn(dependent, 'NM1'), '', '')]);
  return level('2000D', '22', [
    subscriber,
    level('2000E', '23', [patient, loopOf('2200E', question)], birthAndSex(dependent)),
  ]);
}

/** A 276 about a claim as it was sent. Its reference is also the claim's trace, so that any answer can be matched. */
export function statusInquiry(profile: Profile, claim: ClaimTree, payerClaimId = ''): Request {
  return (reference, { day, time }) => {
    const { payer, submitter, changes } = correspondents(claim, profile, '276');
    const question = [
      ['TRN', '1', reference],
      ...[
        ['REF', '1K', payerClaimId],
        ['REF', '6P', valueOf(segmentIn(findLoop(claim, '2000B'), 'SBR'), 3)],
        ['AMT', 'T3', valueOf(segmentIn(findLoop(claim, '2300'), 'CLM'), 2)],
      ].filter((segment) => valueOf(segment, 2)),
      ...claimIdentity(claim),
    ];
    const provider = renamed('1P', nameOfParty(claim, '2010AA'), ...providerId(findLoop(claim, '2010AA')));
    const providerLevel = level('2000C', '19', [loopOf('2100C', [provider]), memberLevel(claim, question)]);
    const submitterLevel = level('2000B', '21', [loopOf('2100B', [submitter]), providerLevel]);
    const payerLevel = level('2000A', '20', [loopOf('2100A', [payer]), submitterLevel]);
    return { body: loopOf('body', [['BHT', '0010', '13', reference, x12Day(day), time]], [payerLevel]), changes };
  };
}
