import { isError } from '../../../shared/messages/finding.ts';
import { sheetMessages } from '../../../shared/messages/sheet.ts';
import type { Column } from '../../frame/columns.tsx';
import { chooseFiles } from '../../frame/files.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { withProgress } from '../../frame/status.ts';
import { api, change, listQuery, read, upload } from '../../state/api.ts';
import { collectCommand, previewCommand } from '../batches/commands.tsx';
import { column, idOf, reasonText } from '../common/columns.ts';
import { showResults } from '../inbox/results.tsx';
import { statedAbout } from '../inbox/sheet-preview.tsx';
import { withPartner } from '../partners/choose.ts';
import { askNowCommand, unsentCommand } from './exchange.ts';
import { askCoverage } from './inquiry-form.tsx';
import { inquiryStates, type Inquiry } from './inquiry.ts';
import { inquiryLineCommands } from './line-commands.ts';

function noteOf({ findings, reasons, coverages, plan }: Inquiry) {
  const [reason] = [...reasons, ...coverages.flatMap(({ refusals }) => refusals)];
  return findings.find(isError)?.short ?? (reason ? reasonText(reason) : plan);
}

const columns: Column<Inquiry>[] = [
  column('patient', 'Patient', { width: 20 }),
  column('memberId', 'Member id', { width: 13 }),
  column('payerName', 'Payer', { width: 20 }),
  column('serviceDate', 'Service', { kind: 'day' }),
  { heading: 'Status', sort: 'status', width: 12, value: ({ status }) => inquiryStates[status] },
  { heading: 'Plan or reason', value: noteOf },
  column('createdAt', 'Asked', { kind: 'moment', extra: true }),
];

/** Each inquiry keeps its own errors, so only a fault of the sheet as a whole needs saying here. */
async function importSheet({ id }: { id: string }) {
  const [file] = await chooseFiles({ multiple: false });
  if (!file) return;
  const body = await upload(file);
  const stated = await statedAbout(file, 'inquiries');
  if (!stated) return sheetMessages.notImported({ name: file.name });
  const { notice, findings } = await withProgress(`Importing ${file.name}`, () =>
    change(api.inquiries.import.$post({ query: { partnerId: id, worksheet: stated.worksheet } }, body)),
  );
  const ofSheet = findings.filter(({ field }) => !field);
  if (ofSheet.length > 0) showResults('Import results', { findings: ofSheet });
  return notice;
}

export const InquiryList = ({ view, batch }: { view?: Inquiry['status']; batch?: number }) => (
  <ListPanel<Inquiry, Inquiry['status']>
    name="COVERAGE"
    title={batch ? 'Coverage inquiries in the batch' : 'Coverage'}
    help="Questions to payers about patients’ coverage, and their answers. Ask by form, from a claim or the patient file, for everyone on unsent claims, or for everyone in a spreadsheet. NOW sends what is ready and collects the mailbox; otherwise inquiries go with the next batch."
    commands={[
      { name: 'ASK', label: 'Ask about a patient', needs: 'work', look: 'primary', run: () => askCoverage() },
      {
        name: 'IMPORT',
        label: 'Import a sheet',
        needs: 'work',
        run: () => withPartner('Ask through which partner?', importSheet),
      },
      unsentCommand,
      askNowCommand(),
      previewCommand,
      collectCommand,
    ]}
    views={[
      { id: 'all', label: 'All' },
      { id: 'invalid', label: 'To fix' },
      { id: 'ready', label: 'Ready' },
      { id: 'sent', label: 'Unanswered' },
      { id: 'active', label: 'Covered' },
      { id: 'inactive', label: 'Not covered' },
      { id: 'refused', label: 'Refused' },
    ]}
    firstView={view}
    load={(query, id) =>
      read(
        api.inquiries.$get({
          query: { ...listQuery(query), status: id === 'all' ? undefined : id, batch: batch?.toString() },
        }),
      )
    }
    columns={columns}
    keyOf={idOf}
    nameOf={({ patient }) => `the inquiry about ${patient}`}
    lineCommands={inquiryLineCommands}
    emptyNeeds="work"
    empty={() => 'No inquiries here. Ask about a patient, or type E beside a claim.'}
  />
);
