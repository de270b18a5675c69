import { counted } from '../../../shared/values/words.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { api, byId, change } from '../../state/api.ts';
import { openInquiry } from './inquiry-detail.tsx';
import { editInquiry } from './inquiry-form.tsx';
import type { Inquiry } from './inquiry.ts';

const isEditable = (inquiry: Inquiry) => inquiry.isEditable;

export const inquiryLineCommands: LineCommand<Inquiry>[] = [
  { letter: 'V', label: 'View', run: ({ id }) => openInquiry(id) },
  {
    letter: 'U',
    name: 'UPDATE',
    label: 'Update',
    needs: 'work',
    applies: isEditable,
    run: (inquiry) => editInquiry(inquiry),
  },
  {
    letter: 'A',
    name: 'AGAIN',
    label: 'Ask again',
    needs: 'work',
    applies: (inquiry) => !isEditable(inquiry),
    run: (inquiry) => editInquiry(inquiry),
  },
  {
    letter: 'D',
    name: 'DELETE',
    label: 'Delete',
    needs: 'work',
    removes: true,
    applies: isEditable,
    confirm: ([first, ...others]) => ({
      title:
        first && others.length === 0
          ? `Delete the inquiry about ${first.patient}?`
          : `Delete ${counted(others.length + 1, 'inquiry', 'inquiries')}?`,
      body: 'The payer has not been asked, and now will not be.',
      action: 'Delete',
      grave: true,
    }),
    run: async ({ id }) => (await change(api.inquiries[':id'].$delete(byId(id)))).notice,
  },
];
