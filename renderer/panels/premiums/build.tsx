import { useState } from 'react';
import type { Finding } from '../../../shared/messages/finding.ts';
import { panelMessages } from '../../../shared/messages/panels.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { lineColumns, paymentColumns, type PremiumColumn } from '../../../shared/premiums/columns.ts';
import type { Column } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Section, Table } from '../../frame/detail/sections.tsx';
import { chooseFiles, download } from '../../frame/files.ts';
import { openPanel } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change, upload } from '../../state/api.ts';
import { BatchDetail } from '../batches/batch-detail.tsx';
import { Findings } from '../common/findings.tsx';
import { type Partner, partnersOrRefuse, withPartner } from '../partners/choose.ts';

const columns: Column<PremiumColumn>[] = [
  { heading: 'Heading', width: 26, value: ({ label }) => label },
  { heading: 'Needed', width: 20, value: ({ need }) => need?.when ?? 'optional' },
  { heading: 'Holds', value: ({ expected }) => expected },
];

const purpose =
  'A spreadsheet of an employer’s premiums becomes one batch (820), which tells the health plan what the payment covers. No money is moved.';

const templateCommand: Command = {
  name: 'TEMPLATE',
  label: 'Save a template',
  run() {
    const name = 'premiums.csv';
    const headings = [...lineColumns, ...paymentColumns].map(({ label }) => label);
    download(name, new Blob([`${headings.join(',')}\r\n`]));
    return panelMessages.downloaded({ name });
  },
};

export function BuildPremiums() {
  const [last, setLast] = useState<{ batch?: number; findings: Finding[] }>({ findings: [] });
  const { batch, findings } = last;

  async function build({ id: partnerId }: Partner) {
    const [file] = await chooseFiles({ multiple: false });
    if (!file) return undefined;
    try {
      const built = await withProgress(`Building from ${file.name}`, async () =>
        change(api.premiums.$post({ query: { partnerId } }, await upload(file))),
      );
      setLast({ batch: built.id, findings: built.findings });
      return built.notice;
    } catch (error) {
      if (error instanceof Problem) setLast({ findings: error.findings });
      throw error;
    }
  }

  const buildCommand = { name: 'BUILD', label: 'Build from a sheet', run: () => withPartner('Pay which plan?', build) };
  return (
    <DetailPanel
      name="PREMIUM"
      help={`${purpose} A fault in any row refuses the whole sheet.`}
      load={partnersOrRefuse}
      view={() => ({
        title: 'Premium payment',
        commands:
          batch === undefined
            ? [{ ...buildCommand, look: 'primary' }, templateCommand]
            : [
                {
                  name: 'BATCH',
                  label: 'Open the batch',
                  look: 'primary',
                  run: () => openPanel(<BatchDetail id={batch} />),
                },
                buildCommand,
                templateCommand,
              ],
        body: (
          <>
            <Findings findings={findings} />
            <p>{purpose} The template has the headings below.</p>
            <Section title="A row for each premium">
              <Table label="Columns of a premium" columns={columns} rows={lineColumns} />
            </Section>
            <Section title="The payment, in any one row">
              <Table label="Columns of the payment" columns={columns} rows={paymentColumns} />
            </Section>
          </>
        ),
      })}
    />
  );
}
