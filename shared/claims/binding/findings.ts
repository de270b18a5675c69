import type { Message } from '../../messages/catalogue.ts';
import { entryMessages } from '../../messages/entry.ts';
import { isError, type Finding } from '../../messages/finding.ts';
import { x12Text } from '../../x12/text.ts';
import type { Loop } from '../../x12/tree.ts';
import { heldValues, loopAt, readField, readPath, segmentWithin, type HeldValues } from './access.ts';
import type { Binding, BoundField, CodecName } from './bound-field.ts';
import { codecNameOf, type Decoder, decoderOf } from './codecs.ts';
import { parsePath, readSlot } from './path.ts';
import { planOf, type Reading } from './plan.ts';

const unreadableMessages: Partial<Record<CodecName, (values: { label: string; value: string }) => Message>> = {
  date: entryMessages.notADate,
  'birth-date': entryMessages.notADate,
  amount: entryMessages.notAnAmount,
  quantity: entryMessages.notAQuantity,
  pointers: entryMessages.notPointers,
  'bill-type': entryMessages.notABillType,
  hour: entryMessages.notAnHour,
  ndc: entryMessages.notADrugCode,
  adjustments: entryMessages.notAdjustments,
};

function unreadable(field: BoundField, value: string): Message {
  const { label, choices = {} } = field;
  const examples = Object.entries(choices).slice(0, 2);
  return (
    unreadableMessages[codecNameOf(field)]?.({ label, value }) ??
    entryMessages.notAChoice({
      label,
      value,
      examples: examples.map(([code, name]) => `${code} (${name})`).join(' or '),
    })
  );
}

/** A value that would go out as other text than it shows. */
function changed({ label }: BoundField, value: string): Message | undefined {
  const sent = x12Text(value);
  if (sent === value) return undefined;
  // A character with no plain form would go out as a question mark.
  const isLost = sent.split('?').length > value.split('?').length;
  return (isLost ? entryMessages.cannotBeSent : entryMessages.sentDifferently)({ label, value, sent });
}

function findingOn(field: BoundField, decoder: Decoder, stored: string, isPlain: boolean): Finding | undefined {
  const { show, isReadable } = decoder;
  const fault =
    isReadable?.(stored) === false ? unreadable(field, show(stored)) : !isPlain && changed(field, show(stored));
  return fault ? { ...fault, field: field.id } : undefined;
}

/** What is wrong with a stored value by itself: it cannot be read, or it cannot be sent as it stands. */
export function valueFindings(field: BoundField, stored: string): Finding[] {
  const finding = stored && findingOn(field, decoderOf(field), stored, false);
  return finding ? [finding] : [];
}

/** The same for each of a tree's values. In a plain tree, all can be sent. */
export function heldFindings(binding: Binding, held: HeldValues, isPlain: boolean): Finding[] {
  const findings: Finding[] = [];
  for (const reading of planOf(binding).readings) {
    const stored = held[reading.place];
    const finding = stored && findingOn(reading.field, reading, stored, isPlain);
    if (finding) findings.push(finding);
  }
  return findings;
}

function isWaived({ waivedBy = [] }: BoundField, root: Loop): boolean {
  return waivedBy.some((condition) => {
    const [at = '', code] = condition.split('=');
    const value = readPath(root, parsePath(at));
    return code === undefined ? value !== '' : value === code;
  });
}

function loopIdsIn({ id, loops }: Loop, ids: string[] = []): string[] {
  ids.push(id);
  for (const loop of loops) loopIdsIn(loop, ids);
  return ids;
}

/** `held` are values that the tree is known to have, so that only the blanks need a look. */
export function missingFindings(binding: Binding, root: Loop, held: HeldValues = heldValues(binding, root)): Finding[] {
  const { needs, calledFor } = planOf(binding);
  const blanks: Reading[] = [];
  const present = loopIdsIn(root);
  for (const readings of needs) {
    const path = readings[0]?.path;
    const loop = path && present.includes(path.loop) ? loopAt(root, path) : undefined;
    for (const reading of readings) {
      if (!held[reading.place] && (loop ?? reading.required) && !isWaived(reading.field, root)) blanks.push(reading);
    }
  }
  for (const calls of calledFor) {
    const segment = calls[0] && segmentWithin(loopAt(root, calls[0].by), calls[0].by);
    if (!segment) continue;
    for (const { reading, by } of calls) if (!held[reading.place] && readSlot(segment, by)) blanks.push(reading);
  }
  return blanks
    .filter(({ field }) => !readField(root, field))
    .map(({ field }) => ({ ...entryMessages.missing({ label: field.label }), field: field.id }));
}

/** Adds the validator's findings to the fields' own, each led to its field. A field gets one error: the first. */
export function withGuideFindings(
  own: readonly Finding[],
  guideFindings: readonly Finding[],
  fieldIdsOf: (finding: Finding) => string[],
): Finding[] {
  const faulty = new Set<string>();
  const keyOf = (fieldId: string, line: number | undefined) => `${fieldId} ${line ?? ''}`;
  const findings: Finding[] = [];
  const add = (finding: Finding, fieldIds: string[]) => {
    const [field] = fieldIds;
    if (fieldIds.some((id) => faulty.has(keyOf(id, finding.line)))) return;
    if (field !== undefined && isError(finding)) faulty.add(keyOf(field, finding.line));
    findings.push(field === undefined ? finding : { ...finding, field });
  };
  for (const finding of own) add(finding, finding.field === undefined ? [] : [finding.field]);
  for (const finding of guideFindings) add(finding, fieldIdsOf(finding));
  return findings;
}
