import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Section } from '../../frame/detail/sections.tsx';
import { pickBySearch } from '../../frame/dialogs/pick-list.tsx';
import type { MenuOption } from '../../frame/menu.ts';
import { openPanel } from '../../frame/stack.ts';
import { perform } from '../../frame/status.ts';
import { api, read } from '../../state/api.ts';
import { openReport, type Report } from './report-panel.tsx';

async function choose({ name, subject }: Report) {
  if (!subject) return openReport(name);
  const question = `Which ${subject === 'remitted' ? 'claim' : subject}?`;
  const id = await pickBySearch(question, (filter) =>
    read(api.reports.subjects.$get({ query: { subject, filter, report: name } })),
  );
  return id === undefined ? undefined : openReport(name, id);
}

const Choices = ({ title, reports }: { title: string; reports: Report[] }) => (
  <Section title={title}>
    <ul className="notices report-menu">
      {reports.map((report) => (
        <li key={report.name}>
          <button type="button" className="notice neutral" onClick={() => perform(() => choose(report))}>
            <strong>{report.title}</strong> <span>{report.summary}</span>
          </button>
        </li>
      ))}
    </ul>
  </Section>
);

const Reports = () => (
  <DetailPanel
    name="REPORTS"
    help="Choose a report to see it, and then save it as PDF, CSV or XLSX. Those about one claim, batch or payment are also on that record's own panel."
    load={() => read(api.reports.$get())}
    view={(reports) => ({
      title: 'Reports',
      body: (
        <>
          <Choices title="The whole office" reports={reports.filter(({ subject }) => !subject)} />
          <Choices title="One payment, batch or claim" reports={reports.filter(({ subject }) => subject)} />
        </>
      ),
    })}
  />
);

export const reportMenu: MenuOption[] = [
  { code: '9', label: 'Reports', open: () => openPanel(<Reports />) },
  { code: '9.1', label: 'Aging', open: () => openReport('aging') },
  { code: '9.2', label: 'Denial report', open: () => openReport('denials') },
];
