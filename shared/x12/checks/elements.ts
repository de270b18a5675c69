import type { SyntaxRule } from '../../guides/guide.ts';
import type { Message } from '../../messages/catalogue.ts';
import { contentMessages } from '../../messages/x12-content.ts';
import { interned } from '../../values/remembered.ts';
import { elementName, shown } from '../findings.ts';
import { isPlainSegment, x12Text } from '../text.ts';
import { COMPONENT, REPEAT, type Segment } from '../tree.ts';
import type { Check, SegmentChecks } from './element-checks.ts';
import type { Form } from './shapes.ts';

export interface ElementFault {
  message: Message;
  snip: number;
  element?: number;
  component?: number;
}

const MOST_PASSED = 2048;

/** A label as it reads inside a sentence: "NPI" keeps its capitals. */
const inSentence = (label: string): string => label.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());

function allowedCodes(codes: Set<string>): string {
  if (codes.size > 12) return 'one of the codes listed for it';
  return new Intl.ListFormat('en-US', { type: 'disjunction' }).format([...codes].sort());
}

function characterFault(value: string, subject: string): Message | undefined {
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code >= 0x20 && code < 0x7f) continue;
    if (/\p{Cc}/u.test(value)) return contentMessages.controlCharacter({ subject });
    return contentMessages.unusualCharacter({ subject, value: shown(value) });
  }
  return undefined;
}

function markFault(value: string, subject: string, marks: string): Message | undefined {
  const mark = Array.from(marks).find((each) => value.includes(each));
  return mark === undefined ? undefined : contentMessages.delimiterInText({ subject, value: shown(value), mark });
}

function lengthFault(value: string, { label: subject, isNumber, min, max }: Check): Message | undefined {
  const length = isNumber ? value.length - Number(value.startsWith('-')) - Number(value.includes('.')) : value.length;
  if (length > max) return contentMessages.tooLong({ subject, value: shown(value), length, limit: max });
  return length < min ? contentMessages.tooShort({ subject, value: shown(value), limit: min }) : undefined;
}

const isBlank = (text: string | undefined) => !text || (text.charCodeAt(0) <= 0x20 && !/[^\0- ]/.test(text));

/** Printable ASCII that needs no trimming, and holds neither mark. */
function isPlainText(text: string, mark: number, otherMark: number): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7e || (code <= 0x20 && (code < 0x20 || index === 0 || index === text.length - 1))) return false;
    if (code === mark || code === otherMark) return false;
  }
  return true;
}

/** Several times faster than `split` on short texts. */
function componentsOf(text: string): string[] {
  const components = [];
  let start = 0;
  for (let end = text.indexOf(COMPONENT); end >= 0; end = text.indexOf(COMPONENT, start)) {
    components.push(text.slice(start, end));
    start = end + 1;
  }
  components.push(text.slice(start));
  return components;
}

/** Checks the elements of segments against their declarations. Each value gets at most one fault. */
export class ElementChecker {
  readonly #isStored: boolean;
  /** A stored value is judged as the writer will write it. */
  readonly #mayBeRewritten: boolean;
  /** The file's component and repetition separators, which text should not hold, and their character codes. */
  readonly #marks: string;
  readonly #mark: number;
  readonly #otherMark: number;
  #faults: ElementFault[] | undefined;
  #segmentId = '';

  constructor({ isStored, isPlain, marks = '' }: { isStored: boolean; isPlain?: boolean; marks?: string }) {
    this.#mayBeRewritten = isStored && !isPlain;
    this.#isStored = isStored;
    this.#marks = marks;
    this.#mark = marks.codePointAt(0) ?? 0;
    this.#otherMark = marks.codePointAt(1) ?? 0;
  }

  faultsOf(given: Segment, definition: SegmentChecks): ElementFault[] | undefined {
    const { checks } = definition;
    const segment =
      this.#mayBeRewritten && definition.id !== 'BIN' && !isPlainSegment(given) ? asWritten(given) : given;
    this.#faults = undefined;
    this.#segmentId = definition.id;
    this.#checkAll(segment, checks, undefined);
    for (const rule of definition.syntax) this.#checkSyntax(segment, rule, checks);
    if (definition.id === 'BIN') this.#checkPayload(segment, definition);
    if (!this.#isStored && segment[segment.length - 1] === '') this.#noteTrailingSeparator(definition);
    return this.#faults;
  }

  #checkPayload(bin: Segment, { label: subject }: SegmentChecks) {
    const [stated, length] = [Number(bin[1]), bin[2]?.length ?? 0];
    if (this.#faults || stated === length) return;
    this.#add(contentMessages.payloadLength({ subject, stated, length }), 2, 1);
  }

  #noteTrailingSeparator({ label }: SegmentChecks) {
    this.#faults ??= [{ message: contentMessages.trailingSeparator({ subject: label }), snip: 1 }];
  }

  #add(message: Message, snip: number, element: number, component?: number) {
    (this.#faults ??= []).push({ message, snip, element, component });
  }

  /** Checks a segment's elements, or the components of its element `composite`. */
  #checkAll(values: readonly string[], checks: Check[], composite: number | undefined) {
    const offset = composite === undefined ? 1 : 0;
    for (let place = 0; ; place++) {
      const index = place + offset;
      const check = place < checks.length ? checks[place] : undefined;
      if (index >= values.length && (!check || check.isTail)) return;
      const text = index < values.length ? (values[index] ?? '') : '';
      if (check && (text.length === 0 ? !check.isRequired : this.#isPlainlyGood(text, check, values, index))) continue;
      const element = composite ?? index;
      const component = composite === undefined ? undefined : place + 1;
      if (text && check?.isBinary) continue;
      if (isBlank(text)) {
        if (!check?.isRequired || (check.isQualifier && isBlank(values[index + 1]))) continue;
        this.#add(contentMessages.missing({ subject: check.label }), 2, element, component);
      } else if (!check || check.isUnused) {
        const name = elementName(this.#segmentId, element) + (component ? `-${component}` : '');
        const subject = check?.label ?? 'A further position';
        this.#add(contentMessages.notUsed({ subject, name, value: shown(text) }), 2, element, component);
        if (!check) return;
      } else this.#checkRepeats(text, check.pickForm?.(values, index), check, element, component);
    }
  }

  /** The short way, which nearly every value goes. One that it does not pass may still be good. */
  #isPlainlyGood(text: string, check: Check, values: readonly string[], index: number): boolean {
    if (check.isUnused) return false;
    if (check.codes) return text === check.firstCode || check.codes.has(text);
    if (check.passed) return check.passed.has(text);
    if (text.length > check.max || text.length < check.min || (check.isNumber && check.min > 1)) return false;
    const form = check.pickForm?.(values, index);
    return form ? form.check(text, check.label) === undefined : isPlainText(text, this.#mark, this.#otherMark);
  }

  #checkRepeats(text: string, form: Form | undefined, check: Check, element: number, component?: number) {
    if (check.repeat === 1 || !text.includes(REPEAT)) {
      this.#checkValue(text, form, check, element, component);
      return;
    }
    const repeats = text.split(REPEAT).filter((repeat) => !isBlank(repeat));
    const limit = `${check.repeat} times`;
    if (repeats.length > check.repeat) this.#add(contentMessages.tooMany({ subject: check.label, limit }), 2, element);
    for (const repeat of repeats) this.#checkValue(repeat, form, check, element, component);
  }

  #checkValue(text: string, form: Form | undefined, check: Check, element: number, component?: number) {
    if (check.components && check.passed) {
      if (check.passed.has(text)) return;
      const components = componentsOf(text);
      const earlier = this.#faults?.length ?? 0;
      this.#checkAll(components, check.components, element);
      if (!this.#faults && check.passed.size < MOST_PASSED) check.passed.add(interned(text));
      // Components joined by the wrong character read as one bad one, with the others missing.
      if (components.length === 1) this.#faults?.splice(earlier + 1);
      return;
    }
    const { label: subject, codes } = check;
    const value = text.trim();
    if (codes) {
      if (codes.has(value)) return;
      const message = contentMessages.unknownCode({ subject, value: shown(value), allowed: allowedCodes(codes) });
      this.#add(message, 2, element, component);
      return;
    }
    const malformed = form?.check(value, subject);
    // A composite that has passed is remembered for every file, so this file's marks have no say in it.
    const marks = component === undefined ? this.#marks : '';
    const textFault = form ? undefined : (characterFault(value, subject) ?? markFault(value, subject, marks));
    const message = malformed ?? lengthFault(value, check) ?? textFault;
    if (message) this.#add(message, form && malformed ? form.snip : 2, element, component);
  }

  #checkSyntax(segment: Segment, { kind, elements }: SyntaxRule, checks: Check[]) {
    let givenCount = 0;
    for (const element of elements) if (element < segment.length && !isBlank(segment[element])) givenCount++;
    if (kind === 'required' ? givenCount > 0 : givenCount === 0) return;
    if (kind === 'exclusion' ? givenCount === 1 : givenCount === elements.length) return;
    const given = elements.filter((element) => !isBlank(segment[element]));
    const [first, second] = given;
    const needsMore = kind === 'paired' || (first === elements[0] && (kind === 'conditional' || givenCount === 1));
    if (kind !== 'required' && kind !== 'exclusion' && !needsMore) return;
    if (this.#faults?.some((fault) => elements.includes(fault.element ?? 0))) return;

    const absent = elements.find((element) => !given.includes(element) && checks[element - 1]?.isUnused === false);
    const element = kind === 'exclusion' ? second : absent;
    if (element === undefined) return;
    const subject = checks[element - 1]?.label ?? '';
    const other = inSentence(checks[(first ?? 0) - 1]?.label ?? '');
    if (kind === 'required') this.#add(contentMessages.missing({ subject }), 2, element);
    else if (kind === 'exclusion') this.#add(contentMessages.conflict({ subject, other }), 2, element);
    else this.#add(contentMessages.missingCompanion({ subject, other }), 2, element);
  }
}

const betweenMarkers = new RegExp(`[^${COMPONENT}${REPEAT}]+`, 'g');

const asWritten = (segment: readonly (string | undefined)[]): Segment =>
  Array.from(segment, (value = '') =>
    value.includes(COMPONENT) || value.includes(REPEAT)
      ? value.replace(betweenMarkers, (part) => x12Text(part))
      : x12Text(value),
  );
