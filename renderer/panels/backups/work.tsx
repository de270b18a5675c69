import { may } from '../../frame/rights.ts';
import type { Overview } from '../home/next-step.ts';
import type { Work } from '../home/work-list.tsx';
import { BackupList } from './backup-list.tsx';

const troubles = {
  failed: { label: 'Daily backup that failed', tone: 'bad' },
  overdue: { label: 'Daily backup overdue', tone: 'warning' },
  unplanned: { label: 'Backup to another drive to set up', tone: 'warning' },
} as const;

export const backupWork = ({ backupTrouble }: Overview): Work[] =>
  backupTrouble && (backupTrouble !== 'unplanned' || may('administer'))
    ? [{ ...troubles[backupTrouble], count: 1, list: <BackupList /> }]
    : [];
