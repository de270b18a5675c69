import { use } from 'react';
import { WorkstationContext, type MenuOption } from '../../frame/menu.ts';
import { offered } from '../../frame/rights.ts';
import { perform } from '../../frame/status.ts';

const Option = ({ code, label, open }: MenuOption) => (
  <button type="button" onClick={() => perform(open)}>
    <kbd>{code}</kbd> {label}
  </button>
);

/** Each primary option, with those below it. */
export function Options() {
  const menu = offered(use(WorkstationContext).menu);
  const below = ({ code }: MenuOption) => menu.filter((option) => option.code.startsWith(`${code}.`));
  return (
    <ul className="options">
      {menu
        .filter(({ code }) => !code.includes('.'))
        .map((primary) => (
          <li key={primary.code}>
            <Option {...primary} />
            {primary.summary ? (
              <p>{primary.summary}</p>
            ) : (
              <div>
                {below(primary).map((option) => (
                  <Option key={option.code} {...option} />
                ))}
              </div>
            )}
          </li>
        ))}
    </ul>
  );
}
