import { stepWords, type TrailStep } from '../../../shared/acknowledgments/trail.ts';
import type { Tone } from '../../frame/chip.tsx';
import type { Column } from '../../frame/columns.tsx';
import { Section, Table } from '../../frame/detail/sections.tsx';
import { openFile, openFileText } from '../inbox/file-detail.tsx';

const tones: Record<TrailStep['step'], Tone> = {
  built: 'neutral',
  sent: 'neutral',
  acknowledged: 'info',
  accepted: 'good',
  rejected: 'bad',
  answered: 'good',
  paid: 'good',
  denied: 'bad',
  reversed: 'warning',
};

const columns: Column<TrailStep>[] = [
  { heading: 'When', kind: 'moment', value: ({ at }) => at },
  { heading: 'Step', width: 13, value: ({ step }) => ({ text: stepWords[step], tone: tones[step] }) },
  { heading: 'By', value: ({ sender }) => sender },
  { heading: 'Items', kind: 'count', width: 5, value: ({ count }) => count },
  { heading: 'Amount', kind: 'amount', width: 11, value: ({ amount }) => amount },
  { heading: 'File', width: 30, value: ({ fileName }) => fileName },
];

function openStep({ step, file }: TrailStep) {
  if (file === null) return;
  // The batch's own file is not in the Inbox.
  if (step === 'built' || step === 'sent') return openFileText(file);
  openFile(file);
}

export const Trail = ({ steps }: { steps: readonly TrailStep[] }) => (
  <Section title="Trail">
    <Table label="Trail" columns={columns} rows={steps} onOpen={openStep} />
  </Section>
);
