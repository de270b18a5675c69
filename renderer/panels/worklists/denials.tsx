import { displayAmount } from '../../../shared/values/money.ts';
import { counted } from '../../../shared/values/words.ts';
import { worklists } from '../../../shared/worklists/worklists.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, read, type Result } from '../../state/api.ts';
import { reasonText } from '../common/columns.ts';
import { Worklist } from './worklist.tsx';

const { label, advice, empty } = worklists.denied;

function Group(group: Result<typeof api.worklists.denials.$get>[number]) {
  const { code, count, amount, nextStep } = group;
  const list = <Worklist list="denied" code={code} title={`Denied ${code}`.trim()} advice={nextStep} />;
  return (
    <li>
      <button type="button" className="notice bad" onClick={() => openPanel(list)}>
        <span className="place">
          {counted(count, 'claim')} · ${displayAmount(amount)} denied
        </span>
        <strong>{reasonText(group)}</strong>
        <br />
        {nextStep}
      </button>
    </li>
  );
}

const allCommand = { name: 'ALL', label: 'All denied claims', run: () => openPanel(<Worklist list="denied" />) };

export const Denials = () => (
  <DetailPanel
    name="DENIALS"
    help={`Denied claims, and paid claims with a denied line, each under its largest reason with the usual next step. ${advice}`}
    load={() => read(api.worklists.denials.$get())}
    view={(groups) => ({
      title: label,
      commands: groups.length > 0 ? [allCommand] : [],
      body: (
        <>
          {groups.length > 0 ? (
            <p>{advice} Choose a reason to work its claims.</p>
          ) : (
            <p className="empty">{empty} F3 goes back.</p>
          )}
          <ul className="notices">
            {groups.map((group) => (
              <Group key={group.code} {...group} />
            ))}
          </ul>
        </>
      ),
    })}
  />
);
