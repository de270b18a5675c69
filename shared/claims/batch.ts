import { envelopeFor, envelopeValuesOf, type NamedParty, settingsOf } from '../partners/presets/index.ts';
import type { Profile } from '../partners/profile.ts';
import { type Change, markRemover, supplyPayer } from '../partners/supplied.ts';
import { x12Day } from '../values/dates.ts';
import type { Envelope } from '../x12/envelope.ts';
import { isPlainLoop, x12Text } from '../x12/text.ts';
import { findLoop, findLoops, loopOf, segmentIn, segmentsIn, valueOf, type Loop, type Segment } from '../x12/tree.ts';
import { SetWriter, type Span } from '../x12/write-set.ts';
import { enveloped } from '../x12/write.ts';
import type { ClaimTree, ClaimType } from './claim.ts';
import { claimKinds } from './kinds.ts';
import { goesAsStored, outgoingClaim, sendableCopy } from './outgoing.ts';

interface UnsentClaim {
  /** The writer may change it. */
  tree: ClaimTree;
  linePrefix: string;
}

export interface ClaimBatchInput<Claim> {
  envelope: Envelope;
  profile: Profile;
  type: ClaimType;
  /** `reference` is the set's BHT03. The claims of a set have one purpose. */
  sets: { reference: string; claims: Iterable<Claim> }[];
}

/** A claim as it was sent, and the ordinals in the set of its claim loop and the levels that it opened. */
export interface SentClaim extends Span {
  tree: ClaimTree;
  changes: Change[];
}

const payerOf = (claim: ClaimTree | undefined) => segmentIn(findLoop(claim, '2010BB'), 'NM1');
const memberOf = (claim: ClaimTree) => valueOf(segmentIn(findLoop(claim, '2010BA'), 'NM1'), 9);

export const payerAndMemberOf = (claim: ClaimTree) => ({
  payerId: valueOf(payerOf(claim), 9),
  memberId: memberOf(claim),
});

function partyLoops(profile: Profile, type: ClaimType, payerId: string): Loop[] {
  const { sender, receiver } = envelopeFor(profile, type, payerId);
  const name = (role: string, party: NamedParty) => [
    'NM1',
    role,
    '2',
    party.name,
    '',
    '',
    '',
    '',
    '46',
    party.headerId,
  ];
  const contact = profile.submitter.contact?.toUpperCase() ?? '';
  // The guide wants a contact's name only where it differs from the submitter's.
  const contactName = contact === sender.name ? '' : contact;
  return [
    loopOf('1000A', [name('41', sender), ['PER', 'IC', contactName, 'TE', profile.submitter.phone]]),
    loopOf('1000B', [name('40', receiver)]),
  ].map((loop) => sendableCopy(loop));
}

/** A line's control number is what the payer's answers name it by. One that the line already has is kept. */
function numberLines(claim: ClaimTree, prefix: string): void {
  const lines = findLoops(claim, '2400');
  const controlOf = (line: Loop) => valueOf(segmentIn(line, 'REF', '6R'), 2);
  const taken = lines.map(controlOf);
  lines.forEach((line, index) => {
    if (taken[index]) return;
    let number = index + 1;
    while (taken.includes(`${prefix}${number}`)) number += lines.length;
    line.segments.push(['REF', '6R', `${prefix}${number}`]);
  });
}

function traceClaim(claim: ClaimTree, trace: string): void {
  const claimLoop = findLoop(claim, '2300');
  if (!segmentIn(claimLoop, 'REF', 'D9')) claimLoop?.segments.push(['REF', 'D9', trace]);
}

function padProviderNumber(claim: ClaimTree, width: number): void {
  for (const reference of segmentsIn(findLoop(claim, '2010BB'), 'REF', 'G2')) {
    reference[2] = valueOf(reference, 2).replace(/^\w+ +(?=\w+$)/, (first) => `${first.trim()} `.padEnd(width));
  }
}

const isSubscriber = (loop: Loop) => loop.id === '2000B';

/** The billing provider alone, without its subscriber. */
const providerOf = (claim: ClaimTree): Loop =>
  loopOf(
    claim.id,
    claim.segments,
    claim.loops.filter((loop) => !isSubscriber(loop)),
  );

/** Equal for providers that are written alike, whatever order their segments were keyed in. */
const signatureOf = (loop: Loop): string =>
  JSON.stringify([
    loop.segments.flatMap((segment) => (segment[0] === 'HL' ? [] : JSON.stringify(segment))).sort(),
    loop.loops.map(signatureOf).sort(),
  ]);

const areAlike = <Item>(these: Item[], those: Item[], isAlike: (one: Item, other: Item) => boolean) =>
  these.length === those.length && these.every((item, index) => isAlike(item, those[index] as Item));

const isSameSegment = (one: Segment, other: Segment) => areAlike(one, other, Object.is);

/** Much quicker than signatures, and nearly always enough. */
const isSameLoop = (one: Loop, other: Loop): boolean =>
  areAlike(one.segments, other.segments, isSameSegment) && areAlike(one.loops, other.loops, isSameLoop);

/** Makes a function that adds a claim to the open set. Neighbours with the same billing provider share its level. */
function claimPlacer(writer: SetWriter): (claim: ClaimTree) => Span {
  let open: { provider: Loop; level: number } | undefined;
  return (claim) => {
    const [provider, subscriber] = [providerOf(claim), claim.loops.find(isSubscriber)];
    if (
      subscriber &&
      open &&
      (isSameLoop(open.provider, provider) || signatureOf(open.provider) === signatureOf(provider))
    ) {
      return writer.add(subscriber, open.level);
    }
    const span = writer.add(claim);
    open = { provider, level: span.level };
    return span;
  };
}

/** Holds one claim at a time, and of the others only what `keep` makes of them. */
export function writeClaimBatch<Claim extends UnsentClaim, Kept>(
  { envelope, profile, type, sets }: ClaimBatchInput<Claim>,
  keep: (sent: SentClaim, claim: Claim) => Kept,
): { text: string; sets: { control: string; claims: Kept[] }[] } {
  const [settings, values] = [settingsOf(profile), envelopeValuesOf(profile, type)];
  const { guide } = claimKinds[type];
  const { day, time } = envelope.stamp;
  const removeMarks = markRemover(settings);
  const writer = new SetWriter(guide, envelope);
  let parties: Loop[] | undefined;
  let claimCount = 0;

  function prepared({ tree: stored, linePrefix }: UnsentClaim) {
    const tree = goesAsStored(stored) && isPlainLoop(stored) ? stored : outgoingClaim(stored);
    const changes = [...supplyPayer(payerOf(tree), values, memberOf(tree)), ...removeMarks(tree)];
    if (values.providerNumberWidth) padProviderNumber(tree, values.providerNumberWidth);
    numberLines(tree, x12Text(linePrefix, envelope.delimiters));
    if (settings.tracesClaims) traceClaim(tree, `T${envelope.interchangeControl}N${++claimCount}`);
    if (!parties) {
      parties = partyLoops(profile, type, valueOf(payerOf(tree), 9));
      changes.push(...parties.flatMap(removeMarks));
    }
    return { tree, changes };
  }

  const written = sets.map(({ reference, claims }) => {
    const [control, place] = [writer.begin(), claimPlacer(writer)];
    const kept = Array.from(claims, (claim, index) => {
      const { tree, changes } = prepared(claim);
      if (index === 0) {
        const bht = ['BHT', '0019', '00', reference, x12Day(day), time, tree.purpose ?? 'CH'];
        writer.add(loopOf('body', [bht], parties));
      }
      const { first, last } = place(tree);
      return keep({ tree, changes, first, last }, claim);
    });
    writer.end();
    return { control, claims: kept };
  });
  return { text: enveloped(envelope, guide, writer.texts), sets: written };
}
