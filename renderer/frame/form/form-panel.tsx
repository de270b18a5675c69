import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { isError, type Finding } from '../../../shared/messages/finding.ts';
import { panelMessages } from '../../../shared/messages/panels.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { referenceMessages } from '../../../shared/messages/references.ts';
import { userMessages } from '../../../shared/messages/users.ts';
import { splitCommand, type Command } from '../commands.ts';
import { pick, pickBySearch } from '../dialogs/pick-list.tsx';
import { Panel, type PanelBasics } from '../panel.tsx';
import { perform, report, say, type Action } from '../status.ts';
import { Tabs } from '../tabs.tsx';
import { inputBeside } from './arrows.ts';
import { FormContext, FormSections } from './field-input.tsx';
import { FormNotes } from './form-notes.tsx';
import { homeOf, isEdited, labelOf, textAt } from './form.ts';
import type { Filler, FormPage, FormRows, FormValues, Spot, Texts } from './form.ts';
import { rowWork } from './row-work.ts';
import { RowsTable } from './rows-table.tsx';
import { useDraft } from './use-draft.ts';
import { useFindings, type Check } from './use-findings.ts';
import { useGuard } from './use-guard.ts';
import { usePlace } from './use-place.ts';
import { useValues, type Follow } from './use-values.ts';
import { useVersion, type Reloadable } from './use-version.ts';

interface Props extends PanelBasics, Reloadable {
  /** A function when the fields depend on an answer. */
  pages: readonly FormPage[] | ((fields: Texts) => readonly FormPage[]);
  rows?: FormRows;
  /** Run as the user types. */
  check: Check;
  /** Run when a field that was typed in is left. */
  follow?: Follow;
  /** The record exists, so its faults show at once and not only as each field is passed. */
  stored?: boolean;
  /** The record is worth keeping with errors in it. */
  savesFaulty?: boolean;
  /** Where the cursor starts, when not on the first field. */
  start?: Partial<Spot>;
  saveLabel?: string;
  /** Closes or replaces the panel once the values are stored. */
  save: Action<[FormValues, revision?: string]>;
  /** Sits under the field's help, and follows what is typed. */
  aside?: (values: FormValues) => ReactNode;
  /** Sits above the fields. */
  children?: ReactNode;
}

export function FormPanel(props: Props) {
  const { pages, rows, initial, check, stored = false, savesFaulty, saveLabel = 'Save', children, ...basics } = props;
  const area = useRef<HTMLDivElement>(null);
  const saving = useRef(false);
  const warnedOf = useRef<FormValues>(undefined);

  const layoutOf = ({ fields }: FormValues) => ({ pages: typeof pages === 'function' ? pages(fields) : pages, rows });
  const form = useValues(props.draft?.resumed ?? initial, layoutOf, props.follow);
  const { values } = form;
  const layout = layoutOf(values);
  const titles = [...layout.pages, ...(rows ? [rows] : [])].map(({ title }) => title);
  const place = usePlace(layout, area, props.start);
  const { page, current, goTo, turnTo } = place;
  const { findings, findingsAt, pass, showAll } = useFindings(layout, values, check, stored);
  const here = current && homeOf(layout, current);
  const { opened, catchUp } = useVersion(props);
  const edited = isEdited(values, opened.initial);
  const draft = useDraft(opened.draft, values, edited);
  const rowing = rows && rowWork(rows, layout.pages.length, form, place);

  function goToError(among: readonly Finding[]) {
    const [first] = among.filter(isError).flatMap((finding) => homeOf(layout, finding) ?? []);
    if (first) goTo(first);
  }

  /** Enter leads from error to error; pressed again with nothing changed, it keeps a faulty record as it is. */
  async function save(insisted = warnedOf.current === form.now()): Promise<boolean> {
    if (saving.current) return false;
    saving.current = true;
    try {
      // Nothing is saved that the clerk has not had the chance to see.
      const [followed] = await form.settle();
      if (followed) {
        goTo(followed);
        return false;
      }
      const typed = form.now();
      const found = await check(typed);
      if (found.some(isError) && !(savesFaulty && insisted)) {
        showAll(found, typed);
        goToError(found);
        warnedOf.current = typed;
        say(savesFaulty ? panelMessages.saveFaulty() : panelMessages.fixBeforeSaving());
        return false;
      }
      say((await draft.finish(() => props.save(typed, opened.revision))) ?? undefined);
      return true;
    } catch (error) {
      const merged = await catchUp(error, form.now(), layout);
      if (merged) {
        form.set(merged);
        say(userMessages.merged());
        return false;
      }
      if (error instanceof Problem && error.finding.field) {
        showAll(error.findings, form.now());
        goToError(error.findings);
      }
      throw error;
    } finally {
      saving.current = false;
    }
  }
  useGuard(edited, () => save(true), draft.discard);

  async function fill(spot: Spot, filler: Filler) {
    await form.fill(spot.line, filler);
    if (homeOf(layout, spot)?.field.lookUp?.finder) goToError(await check(form.now()));
  }

  async function prompt(spot = current) {
    const home = spot && homeOf(layout, spot);
    if (!home || home.field.readOnly) return panelMessages.noPickList();
    const { label, lookUp, choices: codes } = home.field;
    if (lookUp) {
      const filler = await pickBySearch(lookUp.title, lookUp.search);
      goTo(home);
      return filler && fill(home.spot, filler);
    }
    if (!codes) return panelMessages.noPickList();
    const choices = Object.entries(codes).map(([code, text]) => ({ code, text, value: code }));
    choices.sort((one, other) => one.code.localeCompare(other.code, 'en', { numeric: true }));
    const code = await pick(label, choices, textAt(values, home.spot));
    if (code !== undefined) form.change(home.spot, code);
    goTo(home);
  }

  async function pickProblem() {
    const found = await check(values);
    showAll(found, values);
    if (found.length === 0) return referenceMessages.noProblems();
    const choices = found.map((finding) => {
      const home = homeOf(layout, finding);
      return { code: home ? labelOf(layout, home) : '', text: finding.short, value: home };
    });
    const home = await pick('Problems', choices);
    if (home) goTo(home);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    if (event.defaultPrevented || !(event.target instanceof HTMLInputElement)) return;
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step) inputBeside(event.currentTarget, event.target, here, step)?.focus();
    else if (event.key === 'Enter') perform(submit);
    else return;
    event.preventDefault();
  }

  async function submit() {
    await save();
  }

  const isPaged = titles.length > 1;
  const verb = splitCommand(saveLabel)[0].toUpperCase();
  const commands: Command[] = [
    { name: verb, label: saveLabel, look: 'primary', run: submit },
    ...(verb === 'SAVE' ? [] : [{ name: 'SAVE', label: saveLabel, look: 'typed' as const, run: submit }]),
    ...(basics.commands ?? []),
    ...(rowing?.commands ?? []),
    ...(savesFaulty ? [{ key: 'F10', name: 'PROBLEMS', label: 'Problems', run: pickProblem }] : []),
  ];
  const tabs = titles.map((label, index) => ({
    id: index,
    label,
    count: findings.filter(({ finding, home }) => isError(finding) && home?.page === index).length,
    tone: 'bad' as const,
  }));
  const controls = {
    layout,
    textAt: (spot: Spot) => textAt(values, spot),
    findingsAt,
    change: form.change,
    enter(spot: Spot) {
      place.setCurrent(spot);
      // Turning the page removes a field without leaving it.
      form.settle().catch(report);
    },
    leave(spot: Spot) {
      pass(spot);
      form.settle().catch(report);
    },
    prompt: (spot: Spot) => perform(() => prompt(spot)),
    fill: (spot: Spot, filler: Filler) => perform(() => fill(spot, filler)),
  };

  return (
    <Panel
      {...basics}
      commands={commands}
      position={isPaged ? `Page ${page + 1} of ${titles.length}` : undefined}
      fieldHelp={here && { label: here.field.label, help: here.field.help, findings: findingsAt(here.spot) }}
      onEnter={submit}
      onPrompt={prompt}
      onScroll={isPaged ? (direction) => turnTo((page + direction + titles.length) % titles.length) : undefined}
    >
      {children}
      {isPaged && <Tabs label="Pages" tabs={tabs} current={page} onChoose={turnTo} />}
      <FormContext value={controls}>
        <div className="form">
          <div key={page} className="scrolls" ref={area} onKeyDown={onKeyDown}>
            <FormSections sections={layout.pages[page]?.sections} />
            {rowing && page === layout.pages.length && <RowsTable {...rowing.table} lines={values.lines} />}
            {page + 1 < titles.length && (
              <div className="form-foot">
                <button type="button" onClick={() => turnTo(page + 1)}>
                  Next: {titles[page + 1]} <kbd aria-hidden>F8</kbd>
                </button>
              </div>
            )}
          </div>
          <FormNotes
            layout={layout}
            field={here?.field}
            cellFault={here?.spot.line && !here.inDetails ? findingsAt(here.spot)[0] : undefined}
            findings={findings}
            onGo={goTo}
          >
            {props.aside?.(values)}
          </FormNotes>
        </div>
      </FormContext>
    </Panel>
  );
}
