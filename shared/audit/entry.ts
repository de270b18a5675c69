export const actionWords = {
  viewed: 'Viewed',
  changed: 'Changed',
  exported: 'Exported',
  sent: 'Sent',
  'sign-in': 'Sign-in',
  'sign-out': 'Sign-out',
  refused: 'Refused',
};

export type AuditAction = keyof typeof actionWords;

export const auditActions = Object.keys(actionWords) as [AuditAction, ...AuditAction[]];

export const thingKinds = [
  'claim',
  'batch',
  'file',
  'payment',
  'remitted-claim',
  'inquiry',
  'attachment',
  'reference',
  'transfer',
  'automation',
  'partner',
  'key',
  'user',
] as const;

export type ThingKind = (typeof thingKinds)[number];

/** A row's number, or the name that the office gave a partner, key or user. Never a claim id: it may spell a name. */
export type ThingId = number | string;

export type Thing = [kind: ThingKind, id: ThingId];

/** Consecutive things, so that an import of any size is one short entry. */
export type Span = [kind: ThingKind, first: ThingId, last: ThingId];

/** The fewest spans that cover the same things, in order. */
export function joinedSpans(given: Span[]): Span[] {
  const spans: Span[] = [];
  const inOrder = ([kind, id]: Span, [otherKind, otherId]: Span) =>
    kind.localeCompare(otherKind, 'en') || Number(id > otherId) - Number(id < otherId);
  const reaches = (end: ThingId, id: ThingId) =>
    typeof end === 'number' && typeof id === 'number' ? end >= id - 1 : end === id;
  for (const [kind, first, last] of given.toSorted(inOrder)) {
    const span = spans.at(-1);
    if (span?.[0] !== kind || !reaches(span[2], first)) spans.push([kind, first, last]);
    else if (last > span[2]) span[2] = last;
  }
  return spans;
}

export const spansOf = (things: Thing[]): Span[] => joinedSpans(things.map(([kind, id]) => [kind, id, id]));

/** `claim 1-3, 7; file 2` */
export const spansText = (spans: Span[]): string =>
  [...Map.groupBy(spans, ([kind]) => kind)]
    .map(([kind, own]) => `${kind} ${own.map(([, from, to]) => (from === to ? from : `${from}-${to}`)).join(', ')}`)
    .join('; ');
