import { readYears } from '../../../shared/audit/retention.ts';
import { setting } from '../../../shared/partners/channels/kind.ts';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import { loadVersion, type Reloadable } from '../../frame/form/use-version.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, change, read } from '../../state/api.ts';
import { over } from '../../state/revision.ts';
import { thrownFindings } from '../common/thrown-findings.ts';

const note = 'A period removes nothing by itself. It allows Purge, which first shows what would go.';
const help = 'From 7 to 100, counted from the last thing that happened to a claim. Blank keeps everything.';
const pages = [
  {
    title: 'Retention',
    sections: [{ title: 'Retention', note, fields: [setting('years', 'Years to keep', 3, help)] }],
  },
];

function RetentionForm(version: Reloadable) {
  const { close } = useLayer();
  return (
    <FormPanel
      name="RETAIN"
      title="Retention"
      help={note}
      pages={pages}
      {...version}
      check={({ fields }) => thrownFindings(() => readYears(fields.years ?? ''))}
      save={async ({ fields }, revision) => {
        const { notice } = await change(
          api.audit.retention.$put({ json: { years: fields.years ?? '' } }, over(revision)),
        );
        close();
        return notice;
      }}
    />
  );
}

export async function editRetention() {
  const version = await loadVersion(async () => {
    const { years, revision } = await read(api.audit.retention.$get());
    return { fields: { years: years?.toString() ?? '' }, revision };
  });
  openPanel(<RetentionForm {...version} />);
}

export async function purge() {
  const { code, notice } = await read(api.audit.purge.$get());
  if (!code) return notice;
  const body = `${notice.short} This cannot be undone.`;
  if (await confirm({ title: 'Purge old finished claims?', body, action: 'Purge', grave: true }))
    return (await change(api.audit.purge.$post({ json: { code } }))).notice;
}
