import { z } from 'zod';
import { filled } from '../texts.ts';
import { number, setting } from './kind.ts';

export const host = filled(253).regex(/^[\w.:-]+$/, 'must be a bare host name or address, with no sftp:// or folder');

const portRange = 'must be a number from 1 to 65535';

export const port = z.int(portRange).min(1, portRange).max(65535, portRange);

export const timeoutSeconds = z.int().min(1).max(600).default(30);

export const timeoutField = setting(
  'channel.timeoutSeconds',
  'Seconds to wait',
  3,
  'How long any one step may take before Claimdesk gives up: 1 to 600.',
  { ...number, usual: '30' },
);
