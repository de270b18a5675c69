import { z } from 'zod';
import { flag, ownKey, ringKey, setting, type SettingSection } from './channels/kind.ts';
import { keyName } from './channels/tls.ts';

const yesOrNo = z.boolean('must be yes or no').optional();

export const openpgpSchema = z
  .strictObject({
    partnerKey: keyName.optional(),
    ownKey: keyName.optional(),
    encrypt: yesOrNo,
    sign: yesOrNo,
    armor: yesOrNo,
    suffix: z
      .string()
      .regex(/^[\w.-]{1,16}$/, 'needs up to 16 letters, digits, dots, - and _, such as .pgp')
      .optional(),
    signerKey: keyName.optional(),
    requireSignature: yesOrNo,
  })
  .superRefine(({ partnerKey, ownKey, signerKey, encrypt, sign, requireSignature }, context) => {
    const lacks = (name: string, message: string) => context.addIssue({ code: 'custom', path: [name], message });
    if (encrypt && !partnerKey) lacks('partnerKey', 'is needed to encrypt');
    if (sign && !ownKey) lacks('ownKey', 'is needed to sign');
    if (requireSignature && !partnerKey && !signerKey) lacks('partnerKey', 'is needed to check signatures');
  });

export const openpgpSections: SettingSection[] = [
  {
    title: 'Keys',
    note: 'Leave this page blank unless the partner asks for PGP. Zipping comes before it.',
    fields: [
      setting(
        'openpgp.partnerKey',
        'Partner’s key',
        40,
        'Files are encrypted to it, and the partner’s signatures are checked with it. F4 lists the key ring.',
        ringKey('openpgp'),
      ),
      setting(
        'openpgp.ownKey',
        'Your key',
        40,
        'It signs your files. What comes in is decrypted with whichever of your keys fits. F4 lists the key ring.',
        ownKey('openpgp'),
      ),
    ],
  },
  {
    title: 'Going out',
    fields: [
      setting('openpgp.encrypt', 'Encrypt', 3, 'Whether each file is encrypted as it leaves.', {
        ...flag,
        usual: 'no',
      }),
      setting('openpgp.sign', 'Sign', 3, 'Whether each file is signed as it leaves.', { ...flag, usual: 'no' }),
      setting('openpgp.armor', 'ASCII armor', 3, 'Whether the result is text instead of binary.', {
        ...flag,
        usual: 'no',
      }),
      setting(
        'openpgp.suffix',
        'Name suffix',
        16,
        'Added to the file’s name. Blank means .pgp, or .asc with armor; none leaves the name as it is.',
      ),
    ],
  },
  {
    title: 'Coming in',
    fields: [
      setting(
        'openpgp.requireSignature',
        'Demand a signature',
        3,
        'Whether a collected file that is not signed is kept unposted. A bad signature always stops a file.',
        flag,
      ),
      setting(
        'openpgp.signerKey',
        'Partner’s signing key',
        40,
        'Only when the partner signs with another key than the one above. F4 lists the key ring.',
        ringKey('openpgp'),
      ),
    ],
  },
];
