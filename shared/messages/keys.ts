import { catalogue } from './catalogue.ts';

export const keyRingMessages = catalogue({
  unknown: {
    id: 'RING001E',
    short: 'The key ring has nothing named {name}.',
    cause: 'Profiles name certificates and keys by the names that they have in the key ring.',
    remedy: 'Choose a name from the key ring (option 6.2, or claimdesk key list), or import the key first.',
    panelRemedy: 'Choose a name from the key ring (6.2), or import the key first.',
  },
  wrongKind: {
    id: 'RING002E',
    short: '{name} is the wrong kind of key: {label} takes {wanted}s, not {found}s.',
    cause: 'TLS and AS2 use certificates, SFTP uses SSH keys, and OpenPGP has keys of its own.',
    remedy: 'Name another entry of the key ring.',
  },
  notOwn: {
    id: 'RING003E',
    short: '{name} has no private key, which {label} needs.',
    cause: 'Only its public part was imported, as for a partner’s key.',
    remedy: 'Name one of the office’s own keys, or import this one again together with its private key.',
  },
  unsealable: {
    id: 'RING004E',
    short: 'The private part of {name} cannot be opened.',
    cause: 'It is sealed for one key of the ring, and its record was changed outside Claimdesk.',
    remedy: 'Import the private key again.',
  },
  badName: {
    id: 'RING005E',
    short: '"{name}" cannot be the name of a key.',
    cause: 'A profile file may give a path in the place of a name, so a name has no dots or slashes.',
    remedy: 'Use up to 40 letters, digits, spaces, - and _.',
  },
  nameTaken: {
    id: 'RING006E',
    short: 'The key ring already has another key named {name}.',
    cause: 'A key is never written over, since older files may still need it.',
    remedy: 'Choose another name, then put that name in the profile.',
  },
  inUse: {
    id: 'RING007E',
    short: '{name} cannot be deleted, because it is used by {users}.',
    cause: 'Transfers with that partner would stop.',
    remedy: 'Take its name out of that profile or setting first.',
  },
  notAKey: {
    id: 'RING008E',
    short: '{file} holds no certificate or key that can be read.',
    cause:
      'Claimdesk reads certificates (PEM, DER, PKCS#7, PKCS#12), OpenPGP keys, and SSH keys (OpenSSH, PEM, PuTTY version 2). The file is something else, such as a certificate request, or it is cut short.',
    remedy: 'Ask for it again, or export it in one of those forms; PuTTYgen has Conversions, Export OpenSSH key.',
  },
  passphraseNeeded: {
    id: 'RING009E',
    short: '{file} is protected by a passphrase.',
    cause: 'It is needed once. The private key is then kept sealed, and the passphrase is not kept.',
    remedy: 'Give the passphrase; on the command line, add --passphrase.',
    panelRemedy: 'Give the passphrase.',
  },
  wrongPassphrase: {
    id: 'RING010E',
    short: 'The passphrase does not open {file}.',
    cause: 'It is not the one given when the key was exported, or the file is damaged.',
    remedy: 'Type it again; capitals and spaces count.',
  },
  keyMismatch: {
    id: 'RING011E',
    short: 'The private key in {file} belongs to none of its certificates.',
    cause: 'A certificate works only with the key that it was made for.',
    remedy: 'Import the certificate together with its own private key.',
  },
  severalKeys: {
    id: 'RING012E',
    short: '{file} holds {count} different keys.',
    cause: 'Each name in the key ring stands for one key.',
    remedy: 'Export the one that you need to a file of its own.',
  },
  fileUnreadable: {
    id: 'RING013E',
    short: 'The key file {path} cannot be read ({reason}).',
    cause: 'In a profile file, a key with a dot or slash in it is a path, counted from the profile file’s folder.',
    remedy: 'Correct the path, or import the key into the key ring and give its name.',
  },
  otherProtection: {
    id: 'RING014E',
    short: '{file} is protected in a way that Claimdesk cannot open.',
    cause: 'PKCS#12 files are opened when they are protected by a password with AES, triple DES or 40-bit RC2.',
    remedy: 'Export it again with a password, choosing AES256-SHA256.',
  },
  otherAlgorithm: {
    id: 'RING015E',
    short: 'A new {kind} cannot be {algorithm}.',
    cause: 'Certificates are made with RSA, which every AS2 partner takes.',
    remedy: 'Choose RSA.',
  },
  added: {
    id: 'RING020I',
    short: '{name} is in the key ring, with the fingerprint {fingerprint}.',
    cause: 'The fingerprint lets you and the partner confirm by phone that you hold the same key.',
    remedy: 'Name it in the partner’s profile.',
  },
  deleted: {
    id: 'RING021I',
    short: '{name} is deleted from the key ring.',
    cause: 'No profile named it.',
    remedy: 'Nothing more is needed.',
  },
  expiring: {
    id: 'RING022W',
    short: 'The {kind} {name} expires on {day}.',
    cause: 'Partners stop accepting a key on its last day, and many take weeks to load a new one.',
    remedy: 'Import or generate its successor, exchange it with the partner, and name it in the profile.',
  },
  expired: {
    id: 'RING023W',
    short: 'The {kind} {name} expired on {day}.',
    cause: 'Transfers that use it are likely to be refused.',
    remedy: 'Import or generate its successor, exchange it with the partner, and name it in the profile.',
  },
  cannotWrap: {
    id: 'RING030E',
    short: 'The OpenPGP key {name} cannot {act} ({reason}).',
    cause: 'It has expired or was revoked, or has no part made for this use. The file was not sent.',
    remedy: 'Import a current key, and name it in the profile.',
  },
  noDecryptionKey: {
    id: 'RING031E',
    short: '{file} is encrypted to {recipients}, which the key ring cannot open.',
    cause: 'The partner used a key whose private part is not here. The file is kept, and nothing in it is posted.',
    remedy:
      'Import that private key, or give the partner your present public key. Then post the file again from the Inbox.',
  },
  cannotUnwrap: {
    id: 'RING032E',
    short: '{file} cannot be opened as OpenPGP ({reason}).',
    cause:
      'It was cut short or changed on its way, as by a transfer in text mode, or it has no integrity check. The file is kept, and nothing in it is posted.',
    remedy: 'Ask the partner to send it again.',
  },
  badSignature: {
    id: 'RING033E',
    short: 'The signature on {file} is bad ({reason}).',
    cause:
      'The file was changed after it was signed, or the key is no longer good. The file is kept, and nothing in it is posted.',
    remedy: 'Ask the partner to send it again, or for its current key.',
  },
  otherSigner: {
    id: 'RING034E',
    short: '{file} is signed by key {signers}, not by {name}.',
    cause:
      'The partner has changed its key, or someone else made the file. The file is kept, and nothing in it is posted.',
    remedy:
      'Confirm the key with the partner, import it and name it in the profile. Then post the file again from the Inbox.',
  },
  unsigned: {
    id: 'RING035E',
    short: '{file} is not signed, and this partner’s files must be.',
    cause: 'The profile demands an OpenPGP signature. The file is kept, and nothing in it is posted.',
    remedy: 'Ask the partner to sign it, or lift the demand in the profile and post the file again from the Inbox.',
  },
  signatureUnchecked: {
    id: 'RING036W',
    short: '{file} is signed by key {signers}, but the signature was not checked.',
    cause: 'The profile names no OpenPGP key of the partner.',
    remedy: 'Import the partner’s key, and name it in the profile.',
  },
  signatureGood: {
    id: 'RING037I',
    short: '{file} has a good signature by {name}.',
    cause: 'It was made by the holder of that key, and has not been changed since.',
    remedy: 'Nothing more is needed.',
  },
  unpacksTooLarge: {
    id: 'RING038E',
    short: '{file} unpacks to more than {megabytes} MB.',
    cause: 'A small compressed file can fill all of the memory. The file is kept, and nothing in it is posted.',
    remedy: 'Ask the partner to send it in smaller files.',
  },
});
