import { catalogue } from './catalogue.ts';

export const viewerMessages = catalogue({
  letGo: {
    id: 'VIEW001E',
    short: 'The viewer has let go of this file.',
    cause:
      'A viewed file is held only in memory. It is let go when nobody has looked at it for a while, or when several others have been opened since.',
    remedy: 'Press F3 and open it again.',
  },
  tooLong: {
    id: 'VIEW002E',
    short: 'The file has more than {limit}, which is all that the viewer holds.',
    cause: 'The viewer keeps the whole file in memory, and one of this size is far beyond any real batch.',
    remedy: 'Split it into smaller files.',
  },
  noSuchPlace: {
    id: 'VIEW003E',
    short: 'The file has no {unit} {number}.',
    cause: 'Segments and lines are numbered from 1, through the whole file.',
    remedy: 'Type a number from 1 to {count}.',
  },
  found: {
    id: 'VIEW004I',
    short: 'Found "{text}" in {unit} {number}.',
    cause:
      'FIND looks on from the cursor through the whole file, folded or not, and goes round from the end to the top.',
    remedy: 'FIND alone goes to the next.',
  },
  foundAbove: {
    id: 'VIEW005I',
    short: 'No more below. From the top, found "{text}" in {unit} {number}.',
    cause: 'The search reached the end of the file and went on from its start.',
    remedy: 'FIND alone goes to the next.',
  },
  notFound: {
    id: 'VIEW006W',
    short: '"{text}" is nowhere in this file.',
    cause: 'FIND looks at the values that the file holds, not at the words that Claimdesk puts beside them.',
    remedy: 'Try a name, an id, a code, an amount or a date, or a part of one.',
  },
  stillChecking: {
    id: 'VIEW007I',
    short: 'The file is still being checked.',
    cause: 'A large file can be read before its check is over.',
    remedy: 'Read on; the count of findings appears beside the title.',
  },
  noFindings: {
    id: 'VIEW008I',
    short: 'There is no finding {where}.',
    cause: 'NEXT and PREVIOUS go from the cursor to the nearest segment that has a finding.',
    remedy: 'The count beside the title is for the whole file.',
  },
  tooMany: {
    id: 'VIEW009W',
    short: 'Only the first {most} of {count} files were opened.',
    cause: 'The viewer keeps each file in memory, so it holds only a few at a time.',
    remedy: 'Open the others when you are done with these. To post them all, drop them on this window instead.',
  },
});
