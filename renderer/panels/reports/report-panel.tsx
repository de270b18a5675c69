import { useState } from 'react';
import type { ReportFormat } from '../../../shared/reports/request.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Notice } from '../../frame/detail/sections.tsx';
import type { Texts } from '../../frame/form/form.ts';
import { useGuard } from '../../frame/form/use-guard.ts';
import { openPanel } from '../../frame/stack.ts';
import { api, read, type Result } from '../../state/api.ts';
import { allPartners } from '../../state/session.ts';
import { save } from '../inbox/download.ts';
import { BlockView } from './blocks.tsx';
import { FilterForm } from './filter-form.tsx';
import './reports.css';

export type Report = Result<typeof api.reports.$get>[number];

/** The service names the file, since only it knows what an original was called. */
async function saveReport(json: Parameters<typeof api.reports.file.$post>[0]['json']) {
  const response = await api.reports.file.$post({ json });
  const name = response.headers.get('Content-Disposition')?.split("''")[1] ?? json.name;
  return save(decodeURIComponent(name), Promise.resolve(response));
}

function ReportPanel({ report, id }: { report: Report; id?: number }) {
  const [filters, setFilters] = useState<Texts>({});
  const [letter, setLetter] = useState<{ text?: string; isSaved: boolean }>({ isSaved: true });
  const request = { ...filters, name: report.name, id };

  async function saveAs(format: ReportFormat) {
    const notice = await saveReport({ ...request, format, text: letter.text });
    setLetter((now) => ({ ...now, isSaved: now.text === letter.text }));
    return notice;
  }
  useGuard(
    !letter.isSaved,
    () => saveAs('pdf').then(() => true),
    () => Promise.resolve(),
  );

  async function narrow() {
    const partners = Object.fromEntries((await allPartners()).map((partner) => [partner.id, partner.name]));
    openPanel(<FilterForm report={report} partners={partners} typed={filters} apply={setFilters} />);
  }

  const commands = [
    ...report.formats.map((format) => ({
      name: format.toUpperCase(),
      label: `Save as ${format.toUpperCase()}`,
      look: format === 'pdf' ? ('primary' as const) : undefined,
      run: () => saveAs(format),
    })),
    ...(report.filters.length > 0 ? [{ name: 'NARROW', label: 'Narrow by period and more', run: narrow }] : []),
  ];

  return (
    <DetailPanel
      name="REPORT"
      help={`${report.summary}. Save it as PDF to print it. A spreadsheet may hold more columns and rows than the panel shows.`}
      load={() => read(api.reports.document.$post({ json: request }))}
      view={({ scope, cautions, blocks, layout }) => ({
        title: report.title,
        commands,
        body: (
          <>
            <p>
              {layout === 'letter'
                ? 'Change the text in the box as you like, then save the letter as PDF to print it.'
                : scope}
            </p>
            {cautions.map((caution) => (
              <Notice key={caution} tone="warning">
                {caution}
              </Notice>
            ))}
            {blocks.map((block, index) =>
              block.type === 'text' && block.isEditable ? (
                <div key={index}>
                  <textarea
                    className="report-text"
                    aria-label="Text of the letter"
                    value={letter.text ?? block.text}
                    onChange={({ target }) => setLetter({ text: target.value, isSaved: false })}
                  />
                </div>
              ) : (
                <BlockView key={index} block={block} />
              ),
            )}
          </>
        ),
      })}
    />
  );
}

/** Opens a report. An original file has nothing to show, and is saved at once. */
export async function openReport(name: string, id?: number) {
  const report = (await read(api.reports.$get())).find((each) => each.name === name);
  if (!report?.formats.length) return saveReport({ name, id });
  openPanel(<ReportPanel report={report} id={id} />);
  return undefined;
}
