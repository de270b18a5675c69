import { shortPreview } from '../batches/short-preview.ts';
import { sendCautions } from '../queue/cautions.ts';
import { approveHostKey, testConnection } from './connection.ts';
import { sendMessage } from './message.ts';
import { importPartner } from './profile-file.ts';
import { confirmPreset, copyPartner, deletePartner, savePartner } from './save.ts';

export const partnerJobs = {
  approveHostKey,
  confirmPreset,
  copyPartner,
  deletePartner,
  importPartner,
  savePartner,
  sendCautions,
  sendMessage,
  shortPreview,
  testConnection,
};
