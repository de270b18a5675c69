import { required, setting } from '../../../shared/partners/channels/kind.ts';
import { isIn } from '../../../shared/transfers/states.ts';
import { typedSchedule } from '../../../shared/transfers/typed.ts';
import { displayMoment } from '../../frame/columns.tsx';
import { download } from '../../frame/files.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { openPanel } from '../../frame/stack.ts';
import { api, byId, change } from '../../state/api.ts';
import type { Batch } from '../batches/batch.ts';
import { ask } from '../worklists/short-form.tsx';
import { HistoryList } from './history-list.tsx';

const route = api.queue[':id'];

export async function saveForPortal({ id }: Batch) {
  const { name, base64, notice } = await change(route.save.$post(byId(id)));
  download(name, new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
  return notice;
}

const schedule = ({ id, fileName, priority, startAt }: Batch) =>
  ask({
    name: 'SCHEDULE',
    title: `Schedule ${fileName}`,
    note: 'With a start time it goes by itself, without asking again, if Claimdesk is open then or when it next is.',
    fields: [
      setting('priority', 'Priority', 2, 'Among one partner’s batches, 1 goes first and 15 last.', required),
      setting(
        'start',
        'Start time',
        22,
        'Such as 18:30 or 03/02/2027 6:30 pm, or now. Empty waits for you to send it.',
      ),
    ],
    initial: { priority: String(priority), start: startAt ? displayMoment(startAt) : '' },
    schema: typedSchedule,
    send(fields) {
      // Read here, so that the time is the clerk's even if the service runs in another zone.
      const { priority, start } = typedSchedule.parse(fields);
      return change(route.schedule.$post({ ...byId(id), json: { priority, start: start ?? '' } }));
    },
  });

export const queueControls: LineCommand<Batch>[] = [
  {
    letter: 'H',
    name: 'HOLD',
    label: 'Hold',
    needs: 'work',
    applies: (batch) => isIn('sendable', batch),
    run: async ({ id }) => (await change(route.hold.$post(byId(id)))).notice,
  },
  {
    letter: 'R',
    name: 'RELEASE',
    label: 'Release',
    needs: 'work',
    applies: ({ state }) => state === 'held' || state === 'failed',
    run: async ({ id }) => (await change(route.release.$post(byId(id)))).notice,
  },
  {
    letter: 'T',
    name: 'SCHEDULE',
    label: 'Schedule',
    needs: 'work',
    applies: (batch) => isIn('unsent', batch),
    run: schedule,
  },
  {
    letter: 'Y',
    name: 'HISTORY',
    label: 'History',
    applies: ({ attempts, state }) => attempts > 0 || state === 'done',
    run: (batch) => openPanel(<HistoryList batch={batch} />),
  },
];
