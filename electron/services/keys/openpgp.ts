/** OpenPGP messages. Loaded on first use. */
import * as pgp from 'openpgp';
import { keyRingMessages } from '../../../shared/messages/keys.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { dayMilliseconds } from '../../../shared/values/dates.ts';
import { limits, MEGABYTE } from '../../../shared/x12/limits.ts';
import type { NamedBytes } from '../../channels/channel.ts';
import { reasonOf } from '../../store/system-error.ts';

export const config: pgp.Config = {
  ...pgp.config,
  // Payers still publish DSA and ElGamal keys, and keys from before a key said what it is for.
  rejectPublicKeyAlgorithms: new Set(),
  allowMissingKeyFlags: true,
  maxDecompressedMessageSize: limits.archiveMegabytes * MEGABYTE,
};

/** The library's innermost reason, without the steps that it puts in front. */
const causeOf = (error: unknown) => reasonOf(error).replace(/^((Error|Could not) [^:]*: )+|\.$/g, '');

export const readRingKey = (armoredKey: string): Promise<pgp.Key> => pgp.readKey({ armoredKey, config });

/** Why the key cannot be used today, if it cannot. */
export async function faultOf(key: pgp.Key, act: 'encrypt' | 'sign'): Promise<string | undefined> {
  try {
    await key[act === 'sign' ? 'getSigningKey' : 'getEncryptionKey'](undefined, undefined, undefined, config);
    return undefined;
  } catch (error) {
    return causeOf(error);
  }
}

interface Wrapping {
  recipient?: pgp.Key;
  signer?: pgp.Key;
  armor?: boolean;
}

export async function wrap({ name, bytes }: NamedBytes, { recipient, signer, armor }: Wrapping): Promise<Uint8Array> {
  const message = await pgp.createMessage({ binary: bytes, filename: name });
  const options = { message, signingKeys: signer?.isPrivate() ? [signer] : [], format: 'binary' as const, config };
  const binary = recipient
    ? await pgp.encrypt({ ...options, encryptionKeys: recipient.toPublic() })
    : await pgp.sign(options);
  // Older programs cannot read armor that lacks the checksum.
  return armor
    ? Buffer.from(pgp.armor(pgp.enums.armor.message, binary, undefined, undefined, undefined, true, config))
    : binary;
}

export interface Unwrapped {
  bytes: Uint8Array;
  /** The ids of the keys that signed it. */
  signers: string[];
  /** One of them is the partner's, and its signature is good. */
  isVerified: boolean;
}

export interface Keys {
  /** Finds the office's private key for a recipient. */
  own(isWanted: (key: pgp.Key) => boolean): Promise<pgp.Key[]>;
  partner: pgp.Key | undefined;
}

const idOf = (id: pgp.KeyID) => id.toHex().toUpperCase();
const hiddenRecipient = /^0+$/;

// The partner's clock may be ahead of ours.
const latestSigning = () => new Date(Date.now() + dayMilliseconds);

type Opened = pgp.VerifyMessageResult<Uint8Array>;

async function open({ name: file, bytes }: NamedBytes, armored: string | undefined, keys: Keys): Promise<Opened> {
  const options = { verificationKeys: keys.partner ?? [], date: latestSigning(), config };
  if (armored?.startsWith('-----BEGIN PGP SIGNED')) {
    const message = await pgp.readCleartextMessage({ cleartextMessage: armored, config });
    const { data, signatures } = await pgp.verify({ ...options, message });
    return { data: Buffer.from(data), signatures };
  }
  const message: pgp.Message<Uint8Array | string> = armored
    ? await pgp.readMessage({ armoredMessage: armored, config })
    : await pgp.readMessage({ binaryMessage: bytes, config });
  const ids = message.getEncryptionKeyIDs().map(idOf);
  const hasPassword = message.packets.indexOfTag(pgp.enums.packet.symEncryptedSessionKey).length > 0;
  if (ids.length === 0 && !hasPassword) return pgp.verify({ ...options, message, format: 'binary' });
  const own = await keys.own((key) =>
    ids.some((id) => hiddenRecipient.test(id) || key.getKeyIDs().map(idOf).includes(id)),
  );
  if (own.length === 0) {
    const recipients = ids.length > 0 ? `key ${ids.join(', ')}` : 'a password';
    throw new Problem(keyRingMessages.noDecryptionKey({ file, recipients }));
  }
  return pgp.decrypt({ ...options, message, decryptionKeys: own.filter((key) => key.isPrivate()), format: 'binary' });
}

/** Throws for a file that cannot be opened, and for a bad signature by the partner's key. */
export async function unwrap(wrapped: NamedBytes, armored: string | undefined, keys: Keys): Promise<Unwrapped> {
  const file = wrapped.name;
  const { data, signatures } = await open(wrapped, armored, keys).catch((cause: unknown) => {
    if (cause instanceof Problem) throw cause;
    const message = /maximum decompressed/i.test(reasonOf(cause))
      ? keyRingMessages.unpacksTooLarge({ file, megabytes: limits.archiveMegabytes })
      : keyRingMessages.cannotUnwrap({ file, reason: causeOf(cause) });
    throw new Problem(message, { cause });
  });
  const partners = signatures.filter(({ keyID }) => keys.partner?.getKeys(keyID).length);
  await Promise.all(partners.map(({ verified }) => verified)).catch((cause: unknown) => {
    throw new Problem(keyRingMessages.badSignature({ file, reason: causeOf(cause) }), { cause });
  });
  return { bytes: data, signers: signatures.map(({ keyID }) => idOf(keyID)), isVerified: partners.length > 0 };
}
