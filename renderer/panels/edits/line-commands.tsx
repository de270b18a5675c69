import type { RuleSeverity } from '../../../shared/partners/edits/own-rules.ts';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import { pick } from '../../frame/dialogs/pick-list.tsx';
import { chooseFiles } from '../../frame/files.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { needing } from '../../frame/rights.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change, upload } from '../../state/api.ts';
import { editRule } from './rule-form.tsx';
import { type ListedRule, partnerRoute } from './rules.ts';

const ruleRoute = partnerRoute.rules[':ruleId'];

/** The file chooser cannot say what the file should hold. */
async function agreedTable([table]: ListedRule['tables']) {
  if (!table) return undefined;
  const body = `${table.description ?? ''} Choose a CSV or text file with one code or range to a row, in its first column. It replaces the table for every partner that uses it.`;
  const isAgreed = await confirm({ title: `Import the table ${table.name}`, body, action: 'Choose the file' });
  return isAgreed ? table.name : undefined;
}

async function importTable({ tables }: ListedRule) {
  const choices = tables.map(({ name, description = '' }) => ({ code: name, text: description, value: name }));
  const table = choices.length > 1 ? await pick('Which table?', choices) : await agreedTable(tables);
  const [file] = table === undefined ? [] : await chooseFiles({ multiple: false });
  if (table === undefined || !file) return undefined;
  const { notice, findings } = await withProgress(`Importing ${file.name}`, async () =>
    change(api.edits.tables.$post({ query: { table, name: file.name } }, await upload(file))),
  );
  return findings[0] ?? notice;
}

export function ruleCommands(partnerId: string): LineCommand<ListedRule>[] {
  const at = ({ id }: ListedRule) => ({ param: { partnerId, ruleId: id } });
  const making = (letter: string, severity: RuleSeverity, label: string): LineCommand<ListedRule> => ({
    letter,
    name: severity.toUpperCase(),
    label,
    applies: (rule) => rule.severity !== severity,
    run: (rule) =>
      withProgress(
        'Checking claims',
        async () => (await change(ruleRoute.$put({ ...at(rule), json: { severity } }))).notice,
      ),
  });
  return needing<LineCommand<ListedRule>>('administer', [
    making('E', 'error', 'Make it an error'),
    making('W', 'warning', 'Make it a warning'),
    making('O', 'off', 'Switch it off'),
    {
      letter: 'T',
      name: 'TABLE',
      label: 'Import its table',
      applies: ({ tables }) => tables.length > 0,
      run: importTable,
    },
    {
      letter: 'U',
      name: 'UPDATE',
      label: 'Update',
      applies: ({ own }) => own !== undefined,
      run: ({ id }) => editRule(partnerId, id),
    },
    {
      letter: 'D',
      name: 'DELETE',
      label: 'Delete',
      removes: true,
      applies: ({ own }) => own !== undefined,
      confirm: (rules) => ({
        title: `Delete ${rules.map(({ id }) => id).join(', ')}?`,
        body: 'Claims are no longer checked by it. To keep a rule for later, switch it off instead.',
        action: 'Delete',
        grave: true,
      }),
      run: async (rule) => (await change(ruleRoute.$delete(at(rule)))).notice,
    },
  ]);
}
