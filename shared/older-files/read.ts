import { olderFileMessages } from '../messages/older-files.ts';
import { Problem } from '../messages/problem.ts';
import { administrationAnswers } from '../terminal/administration.ts';
import { asText, decode } from '../x12/decode.ts';
import type { Chunks } from '../x12/input/chunks.ts';
import { openInput, type Part } from '../x12/input/open.ts';
import { carefirstFile } from './carefirst-file.ts';
import { gpnetFile } from './gpnet-file.ts';
import { gpnetReport } from './gpnet-report.ts';
import { plainNotices } from './notices.ts';
import type { OlderReader, Statement } from './reader.ts';

const readers: OlderReader[] = [gpnetFile, gpnetReport, carefirstFile, plainNotices, administrationAnswers];

const OPENING_LENGTH = 2000;

/** Without a byte-order mark or DOS's end-of-file mark. */
const plain = (text: string) =>
  asText(text)
    .replace(/^\uFEFF/, '')
    .replaceAll('\x1a', '');

function statementsIn(name: string, { chunks }: Part): Statement[] | undefined {
  const blocks = decode(chunks);
  const start = blocks.next().value ?? '';
  const opening = plain(start.slice(0, OPENING_LENGTH));
  let text: string | undefined;
  for (const reader of readers.filter((each) => each.opening.test(opening))) {
    const statements = reader.read((text ??= plain([start, ...blocks].join(''))));
    if (statements === 'damaged') throw new Problem(olderFileMessages.damaged({ name, kind: reader.title }));
    if (statements !== 'other') return statements;
  }
  return undefined;
}

/** What a file that is not X12 says, or those in an archive; and the names of the archive's files of no known kind. */
export function readOlderFile(name: string, chunks: Chunks): { statements: Statement[]; unread: string[] } {
  const parts = openInput(chunks).parts.map((part) => {
    const own = part.name ?? name;
    return { name: own, statements: statementsIn(own, part) };
  });
  return {
    statements: parts.flatMap(({ statements }) => statements ?? []),
    unread: parts.filter(({ statements }) => !statements).map((part) => part.name),
  };
}
