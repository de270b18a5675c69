import type { Document } from '../../../shared/reports/document.ts';
import type { Filters } from '../../../shared/reports/filters.ts';
import type { Filter, Subject } from '../../../shared/reports/request.ts';
import type { Workspace } from '../workspace.ts';

interface Asked extends Filters {
  /** The subject's row. */
  id: number;
  text?: string;
}

export type Content = Partial<Document> & Pick<Document, 'blocks'>;

interface Basics {
  name: string;
  title: string;
  summary: string;
  subject?: Subject;
  filters?: Filter[];
  /** What `from` and `to` are compared with. */
  period?: string;
}

export interface DocumentReport extends Basics {
  /** Its text can be replaced, and it is only for printing. */
  isLetter?: true;
  build(workspace: Workspace, asked: Asked): Content;
}

/** A stored file, handed over as it is. */
interface FileReport extends Basics {
  file(workspace: Workspace, id: number): number;
}

export type Report = DocumentReport | FileReport;

export const everyFilter: Filter[] = ['from', 'to', 'payer', 'partner', 'mode'];
