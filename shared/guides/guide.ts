/** Required, situational, or not used. */
type Usage = 'R' | 'S' | 'N';

/** Text, code, date, time, decimal, whole number, binary. */
export type ElementType = 'AN' | 'ID' | 'DT' | 'TM' | 'R' | 'N0' | 'B';

/** Each allowed code, with its meaning in plain words. */
export type Codes = Readonly<Record<string, string>>;

/** What a value is, where that implies a check that its type and length do not. */
export type Shape =
  | 'amount'
  | 'state'
  | 'postal-code'
  | 'place-of-service'
  | 'taxonomy'
  | 'revenue-code'
  /** The first two digits of an institutional claim's type of bill. */
  | 'bill-type'
  | 'tooth'
  /** A date, range or time in the format that the element (or component) before it names. */
  | 'period'
  /** An id or code of the kind that the element (or component) before it names: `XX` an NPI, `HC` a procedure. */
  | 'qualified';

export interface SimpleElement {
  label: string;
  usage: Usage;
  /** How often it may repeat; 1 for most. */
  repeat: number;
  type: ElementType;
  min: number;
  max: number;
  codes?: Codes;
  shape?: Shape;
}

export interface CompositeElement {
  label: string;
  usage: Usage;
  repeat: number;
  components: readonly SimpleElement[];
}

export type GuideElement = SimpleElement | CompositeElement;

/**
 * A relation between a segment's elements. Paired: all or none. Required: at least one. Exclusion: at most one.
 * Conditional: the first needs all the others. List: the first needs one of the others.
 */
export interface SyntaxRule {
  kind: 'paired' | 'required' | 'exclusion' | 'conditional' | 'list';
  elements: readonly number[];
}

export interface GuideSegment {
  id: string;
  /** Names this use of the segment for a clerk: "Billing provider address". */
  label: string;
  usage: Usage;
  /** `Infinity` where the guide sets no limit. */
  max: number;
  /** `elements[0]` is element 01. Elements past the end of the list are not used. */
  elements: readonly GuideElement[];
  syntax: readonly SyntaxRule[];
  /** The coded element that tells this use from others with the same id, where there are others. */
  key?: { element: number; component?: number };
}

export interface GuideLoop {
  id: string;
  label: string;
  usage: Usage;
  max: number;
  /**
   * In the guide's order; the first is the segment that opens the loop. Neighbours that begin with the same segment id
   * (a run of REFs, a run of NM1 loops) may come in any order, as X12 allows.
   */
  children: readonly (GuideSegment | GuideLoop)[];
}

export interface Guide {
  /** `837P`, `835`, `277CA`. */
  name: string;
  /** "Professional claim". */
  title: string;
  /** ST01. */
  type: string;
  /** GS01. */
  functionalId: string;
  /** The ids that select this guide; the first is the one that Claimdesk writes. */
  versions: readonly [string, ...string[]];
  /** Whether the guide has ST03 repeat the version. */
  versionInHeader: boolean;
  /** Its shape is the same in every version, and its senders often name an old one, or that of what they answer. */
  readsAnyVersion?: true;
  /** A payer writes it, and mostly repeats what it was sent. */
  isAnswer?: true;
  /** Of version 4010: declared well enough to be read, and not to be judged. */
  isOlder?: true;
  /** Everything between ST and SE, as a loop with the id `body`. */
  body: GuideLoop;
}

export const isGuideLoop = (child: GuideSegment | GuideLoop): child is GuideLoop => 'children' in child;

export const isComposite = (element: GuideElement): element is CompositeElement => 'components' in element;
