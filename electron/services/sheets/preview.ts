import { checkClaim } from '../../../shared/claims/check.ts';
import { type ClaimType, typeOfClaim } from '../../../shared/claims/claim.ts';
import { claimsFromTable, typeOfTable } from '../../../shared/claims/sheet.ts';
import { summarizeClaim } from '../../../shared/claims/summary.ts';
import { inquirySheet } from '../../../shared/inquiries/sheet.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { claimSheetFor } from '../../../shared/sheets/claim-types.ts';
import { columnLetters, LONGEST_HEADING } from '../../../shared/sheets/headings.ts';
import { lookupFor, sheetOfTable } from '../../../shared/sheets/read.ts';
import type { SheetOptions, SheetSubject, Table } from '../../../shared/sheets/sheet.ts';
import { findTable } from '../../../shared/sheets/table.ts';
import { looksLikeX12 } from '../../../shared/x12/read.ts';
import { claimDefaults } from '../office/settings.ts';
import { today, type Workspace } from '../workspace.ts';
import { withRemembered } from './mappings.ts';

const PREVIEWED_ROWS = 200;
const SAMPLES = 3;

function orProblem<Result>(work: () => Result): Result | Problem {
  try {
    return work();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

function previewClaims(workspace: Workspace, table: Table, options: SheetOptions) {
  const day = today();
  const { claims, findings } = claimsFromTable(table, claimDefaults(workspace), day, options);
  return claims.map(({ tree, row, lineRows }) => {
    const doubts = findings.filter((finding) => [row, ...lineRows].includes(finding.row ?? 0));
    const errors = [...doubts, ...checkClaim(tree, day)].filter(isError);
    return { ...summarizeClaim(tree), row, type: typeOfClaim(tree), errors: errors.length, error: errors[0]?.short };
  });
}

const kindOf = (subject: SheetSubject, type: ClaimType = '837P') =>
  subject === 'claims' ? claimSheetFor(type) : inquirySheet;

function previewTable(workspace: Workspace, table: Table, subject: SheetSubject, options: SheetOptions) {
  const type = typeOfTable(table, options);
  const fieldOf = lookupFor(kindOf(subject, type), options);
  const columns = table.headings.flatMap((heading, index) => {
    if (!heading || heading.length > LONGEST_HEADING) return [];
    const values = new Set(table.body.map(({ record }) => record.cells[index]?.slice(0, 40) ?? '').filter(Boolean));
    return {
      letters: columnLetters(index),
      heading,
      field: fieldOf(heading)?.id,
      samples: [...values].slice(0, SAMPLES),
    };
  });
  const claims = orProblem(() => {
    if (subject === 'claims') return previewClaims(workspace, table, options);
    sheetOfTable(table, inquirySheet, options);
    return [];
  });
  return {
    subject,
    type,
    worksheet: table.grid.worksheet,
    worksheets: table.worksheets,
    lastRow: table.body.at(-1)?.number ?? table.headingRow,
    columns,
    claims: claims instanceof Problem ? [] : claims,
    /** Why nothing would come of it. */
    refusal: claims instanceof Problem ? claims.finding : undefined,
  };
}

interface Previewed {
  sheet?: ReturnType<typeof previewTable>;
  /** Why the file has no table to show. */
  refusal?: Finding;
}

/** What would come of a sheet's first rows. Stores nothing. There is no `sheet` if the file holds no table. */
export function previewSheet(
  workspace: Workspace,
  { bytes, subject = 'claims', ...stated }: SheetOptions & { bytes: Uint8Array; subject?: SheetSubject },
): Previewed {
  const options = withRemembered(workspace, stated);
  const fieldOf = lookupFor(kindOf(subject, options.type), options);
  const table = orProblem(() =>
    looksLikeX12([bytes]) ? undefined : findTable(bytes, fieldOf, options, PREVIEWED_ROWS),
  );
  if (table instanceof Problem) return { refusal: table.finding };
  return { sheet: table && previewTable(workspace, table, subject, options) };
}
