import type { RemittedLine } from './remittance.ts';

type Line = Omit<RemittedLine, 'notes'>;

export const procedureText = ({ procedure, modifiers }: Pick<Line, 'procedure' | 'modifiers'>): string =>
  [procedure, ...modifiers].join(' ');

const hasReason = ({ adjustments }: Line, code: string) => adjustments.some(({ reason }) => reason === code);

/** The parts of one billed line share its control number or, failing that, the code that it was billed under. */
const billedAs = ({ controlNumber, submitted, serviceDate }: Line) =>
  controlNumber || (submitted && `${procedureText(submitted)} ${serviceDate}`);

/** The line that takes the payment of a bundle has reason 94; the others have 97 and the bundle's code. */
function bundleNote(line: Line, lines: readonly Line[]): string | undefined {
  const isJoinedBy = (code: string) =>
    lines.some((other) => other !== line && other.procedure === line.procedure && hasReason(other, code));
  if (hasReason(line, '94') && isJoinedBy('97')) return 'Bundled: this line carries the payment for the bundle';
  if (!hasReason(line, '97') || !line.submitted || line.paid !== 0) return undefined;
  return isJoinedBy('94') ? `Bundled into ${line.procedure}, and paid there` : undefined;
}

/** Says in words how the payer recoded, split or bundled each line. */
export function withNotes(lines: readonly Line[]): RemittedLine[] {
  const billed = Map.groupBy(lines, billedAs);
  return lines.map((line) => {
    const parts = (billedAs(line) && billed.get(billedAs(line))) || [];
    const notes = [
      line.submitted && `Billed as ${procedureText(line.submitted)}`,
      line.submittedUnits && `Units billed: ${line.submittedUnits}; paid: ${line.units}`,
      parts.length > 1 && `Split: part ${parts.indexOf(line) + 1} of ${parts.length} of one billed line`,
      bundleNote(line, lines),
    ];
    return Object.assign(line, { notes: notes.filter((note): note is string => Boolean(note)) });
  });
}
