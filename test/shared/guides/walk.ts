import { isComposite, isGuideLoop } from '../../../shared/guides/guide.ts';

export const loopsOf = (loop) => [loop, ...loop.children.filter(isGuideLoop).flatMap(loopsOf)];

export const segmentsOf = (loop) => loop.children.flatMap((child) => (isGuideLoop(child) ? segmentsOf(child) : child));

const openerOf = (child) => (isGuideLoop(child) ? child.children[0] : child);

export const simpleElementsOf = (segment) =>
  segment.elements.flatMap((element) => (isComposite(element) ? element.components : element));

export function elementAt(segment, { element, component = 1 }) {
  const found = segment.elements[element - 1];
  return found && isComposite(found) ? found.components[component - 1] : found;
}

function areToldApart(one, other) {
  if (!one.key || JSON.stringify(one.key) !== JSON.stringify(other.key)) return false;
  const [codes, otherCodes] = [one, other].map((use) => Object.keys(elementAt(use, use.key).codes));
  return !codes.some((code) => otherCodes.includes(code));
}

/** What may follow a loop's child at `index`: its run of like neighbours, then on until something required. */
function candidatesAfter(loop, index) {
  const { children } = loop;
  const runId = openerOf(children[index]).id;
  const first = loop.id === 'body' ? 0 : 1;
  let start = Math.max(index, first);
  while (start > first && openerOf(children[start - 1]).id === runId) start--;
  const candidates = [];
  let requiredId;
  for (let at = start; at < children.length; at++) {
    const opener = openerOf(children[at]);
    if (requiredId && opener.id !== requiredId) break;
    if (at !== index || children[at].max > 1) candidates.push(opener);
    if (children[at].usage === 'R' && opener.id !== runId) requiredId = opener.id;
  }
  return { candidates, mayEnd: !requiredId };
}

/** Each pair of uses that could both take the next segment at some point, with no key between them. */
export function ambiguitiesIn(loop, outer = []) {
  const found = loop.children.flatMap((child, index) => {
    const { candidates, mayEnd } = candidatesAfter(loop, index);
    const next = mayEnd ? [...candidates, ...outer] : candidates;
    const clashes = next.flatMap((one, at) =>
      next
        .slice(at + 1)
        .filter((other) => other.id === one.id && other !== one && !areToldApart(one, other))
        .map((other) => `${one.id}: ${one.label} / ${other.label}`),
    );
    return isGuideLoop(child) ? [...clashes, ...ambiguitiesIn(child, next)] : clashes;
  });
  return [...new Set(found)];
}
