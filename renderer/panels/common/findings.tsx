import type { Reason } from '../../../shared/codes/reason.ts';
import { isError, type Finding } from '../../../shared/messages/finding.ts';
import { counted } from '../../../shared/values/words.ts';
import type { Tone } from '../../frame/chip.tsx';
import { Messages, Notice, Section } from '../../frame/detail/sections.tsx';
import { type Action, perform } from '../../frame/status.ts';

const mostShown = 200;

const placeOf = ({ file, row, claimId, line, segment }: Finding) =>
  [
    file,
    row && `row ${row}`,
    claimId && `claim ${claimId}`,
    line && `line ${line}`,
    !claimId && segment && `segment ${segment}`,
  ]
    .filter(Boolean)
    .join(' · ');

interface FindingsProps {
  findings: readonly Finding[];
  onOpen?: Action<[Finding]>;
  opens?: (finding: Finding) => boolean;
}

/** A message about a file as a whole has no claim to lead to. */
export const isAboutClaim = ({ claim, field }: Finding) => (claim ?? field) !== undefined;

/** Errors first. Shows nothing when there is nothing to say. */
export function Findings({ findings, ...opening }: FindingsProps) {
  if (findings.length === 0) return null;
  const ordered = findings.toSorted((one, other) => Number(isError(other)) - Number(isError(one)));
  return (
    <Section title="Needs attention">
      <Messages messages={ordered.slice(0, mostShown)} placeOf={placeOf} {...opening} />
      {findings.length > mostShown && (
        <p className="hint">And {counted(findings.length - mostShown, 'more message')}.</p>
      )}
    </Section>
  );
}

interface ReasonsProps {
  title: string;
  reasons: readonly Reason[];
  tone: Tone;
  /** For the reasons that name a field. */
  onOpen?: Action<[Reason]>;
}

/** A payer's codes in words. */
export function Reasons({ title, reasons, tone, onOpen }: ReasonsProps) {
  if (reasons.length === 0) return null;
  return (
    <Section title={title}>
      {reasons.map((reason, index) => {
        const words = (
          <>
            {reason.text} <code className="hint">{reason.code}</code>
          </>
        );
        return onOpen && reason.field ? (
          <button key={index} type="button" className={`notice ${tone}`} onClick={() => perform(() => onOpen(reason))}>
            <span className="place">Go to the field{reason.line ? `, on line ${reason.line}` : ''}</span>
            <span>{words}</span>
          </button>
        ) : (
          <Notice key={index} tone={tone}>
            {words}
          </Notice>
        );
      })}
    </Section>
  );
}
