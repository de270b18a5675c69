import { covers, type DatedKind, isHcpcsCode, type ListedCode, listNames } from '../codes/lists.ts';
import type { Guide } from '../guides/guide.ts';
import type { Message } from '../messages/catalogue.ts';
import { codeListMessages } from '../messages/code-lists.ts';
import { type Day, dayOfX12, displayDay } from '../values/dates.ts';
import type { Rule, RuleContext, RuleSet } from '../x12/rule.ts';
import { COMPONENT, type Loop, segmentIn, segmentsIn, valueOf } from '../x12/tree.ts';
import { acuteStays, longStays } from './institutional/bill-type.ts';
import { childrenOf } from './loops.ts';

/** Finds a code in one list. The beginning of a listed code counts as a heading. */
export type CodeFinder = (code: string) => Omit<ListedCode, 'code' | 'text'> | undefined;

/** The imported list for a day, if there is one. */
export type CodeLists = (kind: DatedKind, day: Day) => CodeFinder | undefined;

type Report = RuleContext['report'];

const diagnosisQualifiers = new Set(['ABK', 'ABF', 'ABJ', 'ABN', 'APR']);
const inpatientBillTypes = new Set([...acuteStays, ...longStays]);
const procedureElements = { SV1: 1, SV2: 2 };
const pointerElements = { SV1: 7, SV3: 11 };
const modifierComponents = [3, 4, 5, 6];

/** One day, or the two ends of a range. */
const daysIn = (loop: Loop, qualifier: string): Day[] =>
  valueOf(segmentIn(loop, 'DTP', qualifier), 3)
    .split('-')
    .flatMap((text) => dayOfX12(text) ?? []);

interface DatedLine {
  loop: Loop;
  days: Day[];
}

/** A stay is coded as of its discharge. Otherwise a line without a date has the claim's, or any of its statement. */
function datedLines(claim: Loop): DatedLine[] {
  const statement = daysIn(claim, '434');
  const isStay = statement.length > 0 && inpatientBillTypes.has(valueOf(segmentIn(claim, 'CLM'), 5, 1));
  return childrenOf(claim, '2400').map((loop) => {
    if (isStay) return { loop, days: statement.slice(-1) };
    const dated = [loop, claim].find((each) => segmentIn(each, 'DTP', '472'));
    return { loop, days: dated ? daysIn(dated, '472').slice(0, 1) : statement };
  });
}

/** Where any of several days may be the one that counts, a code is at fault only if it is so on all of them. */
function faultOnAll(days: Day[], faultOn: (day: Day) => Message | undefined): Message | undefined {
  const faults = days.map(faultOn);
  return faults.includes(undefined) ? undefined : faults[0];
}

const notListed = (kind: DatedKind, code: string, day: Day) =>
  codeListMessages.notListed({ code, list: listNames[kind], day: displayDay(day) });

const diagnosisFault = (lists: CodeLists, code: string) => (day: Day) => {
  const find = lists('icd-10-cm', day);
  if (!find) return undefined;
  const listed = find(code);
  if (!listed) return notListed('icd-10-cm', code, day);
  return listed.isHeading ? codeListMessages.heading({ code, day: displayDay(day) }) : undefined;
};

const hcpcsFault = (lists: CodeLists, code: string, isModifier: boolean) => (day: Day) => {
  const find = lists('hcpcs', day);
  if (!find) return undefined;
  const listed = find(code);
  // CPT's modifiers and an ambulance's pair of places are good, and are in no CMS file.
  if (!listed) return isModifier ? undefined : notListed('hcpcs', code, day);
  if (covers(listed, day)) return undefined;
  const { from, to } = listed;
  const when = from && day < from ? `begins on ${displayDay(from)}` : `ended on ${displayDay(to ?? '')}`;
  const message = isModifier ? codeListMessages.modifierNotInForce : codeListMessages.notInForce;
  return message({ code, day: displayDay(day), when });
};

const pointsTo = (line: Loop, diagnosis: number) =>
  Object.entries(pointerElements).some(([id, element]) =>
    valueOf(segmentIn(line, id), element).split(COMPONENT).map(Number).includes(diagnosis),
  );

/** A diagnosis must be good for every line that points to it or, if none does, for some day of the claim. */
function checkDiagnoses(claim: Loop, lines: DatedLine[], lists: CodeLists, report: Report): void {
  const allDays = [...new Set(lines.flatMap(({ days }) => days))];
  for (const segment of segmentsIn(claim, 'HI')) {
    for (let element = 1; element < segment.length; element++) {
      const code = valueOf(segment, element, 2).toUpperCase();
      if (!code || !diagnosisQualifiers.has(valueOf(segment, element, 1))) continue;
      const pointing = allDays.length > 1 ? lines.filter(({ loop }) => pointsTo(loop, element)) : [];
      const occasions = pointing.length > 0 ? pointing.map(({ days }) => days) : [allDays];
      const fault = occasions.map((days) => faultOnAll(days, diagnosisFault(lists, code))).find(Boolean);
      if (fault) report(fault, { snip: 5, loop: claim, segment, element, component: 2 });
    }
  }
}

function checkProcedure({ loop, days }: DatedLine, lists: CodeLists, report: Report): void {
  for (const [id, element] of Object.entries(procedureElements)) {
    const segment = segmentIn(loop, id);
    if (valueOf(segment, element, 1) !== 'HC') continue;
    for (const component of [2, ...modifierComponents]) {
      const code = valueOf(segment, element, component).toUpperCase();
      const isModifier = modifierComponents.includes(component);
      if (isModifier ? code.length !== 2 : !isHcpcsCode(code)) continue;
      const fault = faultOnAll(days, hcpcsFault(lists, code, isModifier));
      if (fault) report(fault, { snip: 5, loop, segment, element, component });
    }
  }
}

/** Checks the codes in loop 2300 of a professional, institutional or dental claim. */
function checkListedCodes(claim: Loop, lists: CodeLists, report: Report): void {
  const lines = datedLines(claim);
  checkDiagnoses(claim, lines, lists, report);
  for (const line of lines) checkProcedure(line, lists, report);
}

export function codeListRules(lists: CodeLists): (guide: Guide) => RuleSet {
  const rule: Rule = (claim, context) => checkListedCodes(claim, lists, (message, at) => context.report(message, at));
  const rules: RuleSet = { 2300: [rule] };
  return ({ name }) => (name.startsWith('837') ? rules : {});
}
