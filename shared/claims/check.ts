import { entryMessages } from '../messages/entry.ts';
import type { Finding } from '../messages/finding.ts';
import type { Day } from '../values/dates.ts';
import { typedText } from '../values/typed-text.ts';
import type { CheckOptions } from '../x12/rule.ts';
import { isPlainLoop, x12Text } from '../x12/text.ts';
import { findLoop, findLoops, segmentIn, valueOf, type Loop } from '../x12/tree.ts';
import { validateLoop } from '../x12/validate.ts';
import type { BoundField } from './binding/bound-field.ts';
import { heldFindings, missingFindings, withGuideFindings } from './binding/findings.ts';
import { fieldsToMend, numberSegments } from './binding/locate.ts';
import type { ClaimTree } from './claim.ts';
import { type HeldClaim, heldIn } from './held.ts';
import { type ClaimKind, kindOfClaim } from './kinds.ts';
import { goesAsStored, livesWithSubscriber, outgoingClaim, TEXTS } from './outgoing.ts';
import { relationshipFindings, subscriberTwin } from './patient.ts';

/** Warns of imported text that no field shows and that cannot go out as it came in. */
function hiddenTextFindings(loop: Loop, shown: ReadonlySet<string>): Finding[] {
  const own = loop.segments.flatMap(([segmentId, ...elements]) =>
    elements
      .flatMap((element) => element.match(TEXTS) ?? [])
      .filter((text) => !shown.has(text.trim()) && ![text.trim(), typedText(text)].includes(x12Text(text)))
      .map((value) => ({
        ...entryMessages.sentDifferently({ label: 'Imported text', value, sent: x12Text(value) }),
        loop: loop.id,
        segmentId,
      })),
  );
  return [...own, ...loop.loops.flatMap((child) => hiddenTextFindings(child, shown))];
}

const purposeWords = { RP: 'a report of an encounter', '31': 'a subrogation demand' };

/** What the fields themselves find wrong, before the guide is asked. */
function ownFindings(
  { binding, lineBinding, lineColumns }: ClaimKind,
  claim: ClaimTree,
  sent: ClaimTree,
  { values: held, lines }: HeldClaim,
  isPlain: boolean,
): Finding[] {
  const findings: Finding[] = [];
  if (findLoop(claim, '2000C')) {
    const ofDependent = binding.fields.flatMap(({ id, path }, place) =>
      held[place] && (path.loop === '2000C' || path.loop === '2010CA') ? [[id, held[place]] as const] : [],
    );
    findings.push(...relationshipFindings(Object.fromEntries(ofDependent)));
  }
  findings.push(...missingFindings(binding, sent, held), ...heldFindings(binding, held, isPlain));

  if (lines.length === 0) findings.push({ ...entryMessages.noLines(), field: lineColumns[0], line: 1 });
  lines.forEach(({ loop, values }, index) => {
    const found = missingFindings(lineBinding, loop, values).concat(heldFindings(lineBinding, values, isPlain));
    for (const finding of found) findings.push({ ...finding, line: index + 1 });
  });
  if (!isPlain && claim.isImported) {
    const texts = [held, ...lines.map(({ values }) => values)].flat().flatMap((value) => value.match(TEXTS) ?? []);
    findings.push(...hiddenTextFindings(claim, new Set(texts.map((text) => text.trim()))));
  }
  if (claim.purpose) findings.push(entryMessages.notChargeable({ purpose: purposeWords[claim.purpose] }));
  return findings;
}

const isPatientAddress = ({ path }: BoundField) => path.loop === '2010CA' && ['N3', 'N4'].includes(path.segmentId);

/** A dependent without an address has the subscriber's, so that is where a fault in it is mended. */
function addressTwins({ fields }: ClaimKind, claim: ClaimTree): Map<string | undefined, BoundField | undefined> {
  const shared = livesWithSubscriber(claim) ? fields.filter(isPatientAddress) : [];
  return new Map(shared.map(({ id }) => [id, fields.find((field) => field.id === subscriberTwin(id))]));
}

function inFormOrder({ fields, lineFields }: ClaimKind, findings: Finding[]): Finding[] {
  const rank = ({ field, line }: Finding) => (line ? lineFields : fields).findIndex(({ id }) => id === field);
  return findings.sort((one, other) => (one.line ?? 0) - (other.line ?? 0) || rank(one) - rank(other));
}

/** All that would stop the claim, or change on its way out, in the order of the form. It may renumber `position`s. */
export function checkClaim(
  claim: ClaimTree,
  today: Day,
  extraRules?: CheckOptions['extraRules'],
  held = heldIn(claim),
): Finding[] {
  const kind = kindOfClaim(claim);
  const isPlain = isPlainLoop(claim);
  const sent = isPlain && goesAsStored(claim) ? claim : outgoingClaim(claim);
  numberSegments(sent);
  const own = ownFindings(kind, claim, sent, held, isPlain);
  const ofGuide = validateLoop(kind.guide, sent, { today, extraRules, isPlain: sent === claim });
  if (own.length === 0 && ofGuide.length === 0) return [];

  const [lines, twins] = [findLoops(sent, '2400'), addressTwins(kind, claim)];
  const fieldIdsOf = (finding: Finding) => {
    const line = lines[(finding.line ?? 0) - 1];
    const fields = fieldsToMend(line ? kind.lineBinding : kind.binding, line ?? sent, finding, !claim.isImported);
    return fields.map(({ id }) => twins.get(id)?.id ?? id);
  };
  const atTwin = (finding: Finding) => {
    const twin = twins.get(finding.field);
    return twin ? { ...entryMessages.missing({ label: twin.label }), field: twin.id } : finding;
  };
  const claimId = valueOf(segmentIn(findLoop(claim, '2300'), 'CLM'), 1);
  const relevant = ofGuide.filter((finding) => lines.length > 0 || finding.loop !== '2400');
  const findings = withGuideFindings(own.map(atTwin), relevant, fieldIdsOf);
  // The positions served to find the fields. They are those of no file.
  return inFormOrder(
    kind,
    findings.map(({ segment, ...finding }) => (claimId ? { ...finding, claimId } : finding)),
  );
}
