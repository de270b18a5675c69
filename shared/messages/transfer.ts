import { catalogue } from './catalogue.ts';

export const transferMessages = catalogue({
  // Reaching the server
  unknownHost: {
    id: 'XFER001E',
    short: 'No server named {host} was found.',
    cause: 'The name could not be turned into an address: it is misspelled, or this computer is offline.',
    remedy: "Check the host name in the partner's profile, and that this computer is online.",
  },
  portClosed: {
    id: 'XFER002E',
    short: '{host} refused the connection on port {port}.',
    cause: 'Nothing is listening on that port. The port is wrong, or the service is down.',
    remedy: "Check the host and port in the partner's profile. If they are right, try again later.",
  },
  unreachable: {
    id: 'XFER003E',
    short: '{host} cannot be reached ({reason}).',
    cause: 'There is no route from this computer to the server, or a firewall on the way forbids the connection.',
    remedy: 'Check the network, and the VPN if the partner requires one, then try again.',
  },
  timedOut: {
    id: 'XFER004E',
    short: 'Timed out after {limit} with no answer from {host} while {step}.',
    cause:
      'The server or the network has stalled. When it happens while connecting, a firewall is often dropping the traffic: many payers admit only addresses registered with them.',
    remedy: 'Try again. If it keeps happening, check the host and port, and ask the partner whether they admit you.',
  },
  notSsh: {
    id: 'XFER005E',
    short: 'Port {port} of {host} is not an SSH server: it answered "{greeting}".',
    cause: 'SFTP runs over SSH. FTP, FTPS and web servers are different services, usually on other ports.',
    remedy: "Ask the partner for their SFTP host and port (often 22), and correct the partner's profile.",
  },
  turnedAway: {
    id: 'XFER006E',
    short: '{host} closed the connection on port {port} without a greeting.',
    cause: 'The server is busy, or admits only registered addresses, or the port belongs to another service.',
    remedy: 'Check the port and try again. If it keeps happening, ask the partner whether they admit your address.',
  },
  noCommonAlgorithm: {
    id: 'XFER007E',
    short: '{host} has no {kind} algorithm in common with Claimdesk. It offered: {offered}.',
    cause: 'Both sides must agree on how to encrypt. Claimdesk leaves out algorithms that are no longer safe.',
    remedy:
      "Give this list to the partner's help desk. If they cannot offer current algorithms, allow old ones in the partner's profile.",
  },
  noLegacyAlgorithm: {
    id: 'XFER010E',
    short: '{host} has no {kind} algorithm in common with Claimdesk, old ones included. It offered: {offered}.',
    cause:
      'Both sides must agree on how to encrypt. This installation has none of the algorithms that the server takes.',
    remedy: "Give this list to the partner's help desk, and ask for a server with current algorithms.",
  },
  connectionLost: {
    id: 'XFER008E',
    short: 'The connection to {host} was lost while {step} ({reason}).',
    cause: 'The server closed the connection, or the network between you dropped it.',
    remedy: "Try again. If it keeps happening, give this message to the partner's help desk.",
  },
  noSftp: {
    id: 'XFER009E',
    short: '{host} accepted the login but did not start SFTP.',
    cause: 'The server speaks SSH, but file transfer is not switched on for it or for this account.',
    remedy: 'Ask the partner to enable SFTP for the account.',
  },

  // Trusting the server
  hostKeyNotPinned: {
    id: 'XFER020E',
    short: 'The host key of {host} has not been approved yet. Its fingerprint is {offered}.',
    cause:
      'The host key proves that the server is the partner. Until you approve it, nothing is sent there, not even a password.',
    remedy: 'Compare the fingerprint with the one that the partner publishes, then test the connection and approve it.',
  },
  hostKeyChanged: {
    id: 'XFER021E',
    short: 'The host key of {host} has changed: its fingerprint is {offered}, not the approved {pinned}.',
    cause: 'Either the partner replaced its key, or another machine is posing as the partner.',
    remedy:
      'Nothing was sent. Ask the partner to confirm the new fingerprint, and only then test the connection and approve it.',
  },

  // Logging in
  passwordRefused: {
    id: 'XFER030E',
    short: '{host} refused the login of {username}: the user name or password is wrong.',
    cause:
      'The account may also be locked or not yet active. Claimdesk offers a password once per attempt, because repeated failures lock an account.',
    remedy: "Check the user name and enter the password again in the partner's profile.",
  },
  keyRefused: {
    id: 'XFER031E',
    short: '{host} refused the login of {username} with the private key {path}.',
    cause: 'The server accepts a private key only once the partner has registered its public half for the account.',
    remedy: 'Check the user name, and that the partner has the public half of this key.',
  },
  noPassword: {
    id: 'XFER032E',
    short: '{host} asks for a password for {username}, and none is stored.',
    cause:
      'Passwords are kept apart from the profile and sealed for one user of one computer, so an imported or copied profile has none.',
    remedy: "Enter the password in the partner's profile, or name a login key there.",
  },
  noLoginMethod: {
    id: 'XFER033E',
    short: '{host} takes no password for {username}. It accepts only: {methods}.',
    cause: 'The method "publickey" means that the account logs in with a private key.',
    remedy: "Name a login key or a private key file in the partner's profile, or ask the partner to allow a password.",
  },
  passwordExpired: {
    id: 'XFER034E',
    short: 'The password of {username} at {host} has expired.',
    cause: 'The server demands a new password before it allows any transfer.',
    remedy: "Change it through the partner's portal or help desk, then enter the new one in the partner's profile.",
  },
  unansweredQuestion: {
    id: 'XFER035E',
    short: '{host} asks a login question that Claimdesk cannot answer: "{question}".',
    cause: 'Claimdesk answers with the user name and the stored password. It cannot supply a one-time code.',
    remedy: 'Ask the partner for an account meant for automated transfers, with a password or a key alone.',
  },
  keyFileMissing: {
    id: 'XFER040E',
    short: 'The private key file {path} does not exist.',
    cause: 'The profile names a key file that was moved, or is on a drive that is not connected.',
    remedy: "Put the file there, or correct its path in the partner's profile.",
  },
  keyFileUnreadable: {
    id: 'XFER041E',
    short: 'The private key file {path} cannot be read ({reason}).',
    cause: 'Your account may not read the file, or the path names a folder.',
    remedy: "Give your account access to the file, or correct its path in the partner's profile.",
  },
  keyFileIsPublic: {
    id: 'XFER042E',
    short: '{path} is a public key, not a private key.',
    cause: 'A key pair is two files. The public one goes to the partner; Claimdesk logs in with the private one.',
    remedy: "Name the private key in the partner's profile. It usually has the same name without .pub.",
  },
  keyFileNotUnderstood: {
    id: 'XFER043E',
    short: '{path} is not a private key in a format that Claimdesk reads.',
    cause: 'Claimdesk reads OpenSSH keys, traditional PEM keys, and RSA keys in version 2 of the PuTTY format.',
    remedy: 'Check that it is the right file. Convert a key with "ssh-keygen -p -f FILE", or export it from PuTTYgen.',
  },
  noPassphrase: {
    id: 'XFER044E',
    short: 'The private key {path} is protected by a passphrase, and none is stored.',
    cause: 'The passphrase was chosen when the key was made. It is not the password of the account.',
    remedy: "Enter the passphrase in the partner's profile.",
  },
  wrongPassphrase: {
    id: 'XFER045E',
    short: 'The stored passphrase does not open the private key {path}.',
    cause: 'The passphrase was chosen when the key was made. It is not the password of the account.',
    remedy: "Enter the passphrase again in the partner's profile.",
  },
  notALoginKey: {
    id: 'XFER046E',
    short: '{name} on the key ring is not an SSH key with its private half.',
    cause: 'A login needs an SSH key of your own. A certificate, an OpenPGP key or a public key cannot log in.',
    remedy: "Make an SSH key on the key ring, give the partner its public half, and name it in the partner's profile.",
  },

  // Folders and files
  folderMissing: {
    id: 'XFER050E',
    short: 'The {role} folder {folder} does not exist on {host}.',
    cause: "A folder's name must match exactly, capitals included. Without a leading / it starts at the login's home.",
    remedy: "Correct the {role} folder in the partner's profile.",
  },
  localFolderMissing: {
    id: 'XFER051E',
    short: 'The {role} folder {folder} does not exist.',
    cause:
      'Claimdesk never creates it: if it is a network share that is not connected, files put there would reach nobody.',
    remedy: "Connect the drive or create the folder, or correct the {role} folder in the partner's profile.",
  },
  permissionDenied: {
    id: 'XFER052E',
    short: 'Permission was denied while {step}.',
    cause: 'The account may not do this in that folder. Often the upload and download folders have been swapped.',
    remedy: "Check the folders in the partner's profile. If they are right, ask the folder's owner for access.",
  },
  refused: {
    id: 'XFER053E',
    short: 'The transfer failed while {step} ({reason}).',
    cause: 'The server or drive reported a fault of its own, such as a full disk or an exceeded quota.',
    remedy: 'Try again. If it keeps happening, give this message to whoever looks after the folder.',
  },
  nameTaken: {
    id: 'XFER054E',
    short: 'The upload folder already holds a file named {name}.',
    cause: 'Claimdesk never writes over a file that holds anything. This one may be all or part of an earlier attempt.',
    remedy:
      'Ask the partner whether they have the whole file. If not, undo the batch and build it again under a new name.',
  },
  fileGone: {
    id: 'XFER055E',
    short: '{name} is no longer in the mailbox.',
    cause: 'It was listed, but someone else collected it or the partner withdrew it before it was read.',
    remedy: 'Collect the mailbox again. If the file is still missing, ask the partner to put it back.',
  },
  tooLarge: {
    id: 'XFER056E',
    short: '{name} is larger than the limit of {megabytes} MB.',
    cause: 'A file is held in memory while it is collected. Claimdesk has not removed this one from the mailbox.',
    remedy: 'Ask the partner to split it into smaller files.',
  },
  notForWindows: {
    id: 'XFER072E',
    short: 'Windows does not allow a file named "{name}".',
    cause:
      'A name may not be that of a device (CON, NUL, COM1), hold any of < > : " \\ | ? *, or end in a dot or a space.',
    remedy: "Change the file name in the partner's profile.",
  },
  notAFileName: {
    id: 'XFER057E',
    short: '"{name}" is not a plain file name.',
    cause: "A name that holds a folder could lead outside the partner's folders, so it is not used.",
    remedy: 'Ask the partner to rename the file.',
  },
  folderStalled: {
    id: 'XFER058E',
    short: 'Timed out after {limit} while {step}.',
    cause: 'The folder is on a drive or network share that has stopped answering.',
    remedy: 'Reconnect the drive, then try again.',
  },
  inDoubt: {
    id: 'XFER060E',
    short: 'The partner may or may not have {name}. {failure}',
    cause:
      'The transfer broke off after some or all of the file had left. Sending it again could bill every claim in it twice.',
    remedy: "Before sending it again, collect the partner's acknowledgments or ask them whether it arrived.",
  },
  uploadFolderUnchecked: {
    id: 'XFER061I',
    short: 'The upload folder {folder} cannot be listed, so it was not checked.',
    cause: 'Many partners accept files into a folder that nobody may look into.',
    remedy: 'This is usual, and does not stop sending.',
  },
  notTakenYet: {
    id: 'XFER062E',
    short: 'The partner has not yet taken the last file named {name}.',
    cause: 'Files go to this partner under the same name, so sending now would destroy the one that is waiting.',
    remedy: 'Send again later. If the file stays there, ask the partner why it is not being taken.',
  },
  cannotSeeFixedName: {
    id: 'XFER063E',
    short: 'The server does not show whether the last file named {name} has been taken.',
    cause: 'Every file goes to this partner under one name, so sending blindly could destroy one that is waiting.',
    remedy: 'Ask the partner to let the account list the upload folder, or to accept a different name for each file.',
  },
  notRenamed: {
    id: 'XFER064E',
    short: '{name} could not be given its final name ({reason}).',
    cause: 'Many mailboxes forbid renaming, or take a file as soon as it is closed, whatever its name.',
    remedy: "Clear the temporary name in the partner's profile, unless their guide asks for one.",
  },
  tooDeep: {
    id: 'XFER065W',
    short: '{folder} lies more than {levels} folders deep, so nothing is collected from it.',
    cause: 'The limit keeps a collection from going round a folder that holds itself.',
    remedy: 'If answers arrive there, name a folder nearer to it as the folder to collect from.',
  },
  tooManyFolders: {
    id: 'XFER066E',
    short: '{folder} holds more than {limit} subfolders, so nothing was collected.',
    cause: 'Each subfolder is listed at every collection, and a mailbox seldom has so many.',
    remedy: "Check the folder to collect from in the partner's profile, or switch off subfolders there.",
  },
  subfolderUnread: {
    id: 'XFER067W',
    short: 'Nothing is collected from the subfolder {folder} ({reason}).',
    cause: 'The folder could not be listed. The other folders are collected all the same.',
    remedy: "If answers arrive there, ask the folder's owner for access.",
  },
  cutShort: {
    id: 'XFER068E',
    short: 'Only {arrived} of {size} bytes arrived while {step}.',
    cause: 'The server reported success, but something between you ended the transfer early.',
    remedy: 'Try again. If it keeps happening, give this message to whoever looks after your network.',
  },
  ownBatch: {
    id: 'XFER069W',
    short: '{name} is a batch that you sent, so it is left where it is.',
    cause: 'Files are sent to the folder that is collected from, or the partner has returned this one unchanged.',
    remedy: 'If it stays there, ask the partner whether they have processed it.',
  },
  namesakeUnanswered: {
    id: 'XFER071E',
    short:
      'The last file named {name} is not yet acknowledged, and the server does not show whether it has been taken.',
    cause: 'This batch has the same name, so sending it blindly could destroy one that is waiting.',
    remedy:
      'Collect the acknowledgment, then send again. Or ask the partner to let the account list the upload folder.',
  },
  practicePayerUnavailable: {
    id: 'XFER070E',
    short: 'The practice payer could not start in {folder} ({reason}).',
    cause: 'The practice payer keeps its key, password and mailbox in that folder, and listens on this computer only.',
    remedy: 'Check that the folder can be written. If its files are damaged, delete the folder and try again.',
  },
});
