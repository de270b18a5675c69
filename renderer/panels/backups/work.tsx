import { may } from '../../frame/rights.ts';
import type { Overview } from '../home/next-step.ts';
import type { Work } from '../home/work-list.tsx';
import { BackupList } from './backup-list.tsx';

const troubles = {
  failed: { label: 'The daily backup failed', tone: 'bad' },
  overdue: { label: 'The daily backup is overdue', tone: 'warning' },
  unplanned: { label: 'No backup to another drive', tone: 'warning' },
} as const;

export const backupWork = ({ backupTrouble }: Overview): Work[] =>
  backupTrouble && (backupTrouble !== 'unplanned' || may('administer'))
    ? [{ ...troubles[backupTrouble], list: <BackupList /> }]
    : [];
