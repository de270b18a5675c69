import { catalogue } from './catalogue.ts';

export const realTimeMessages = catalogue({
  loginRefused: {
    id: 'REAL001E',
    short: '{host} refused the real-time login ({said}).',
    cause:
      'The user name, password or client certificate is wrong or has expired, or the account may not use this sender id. Claimdesk does not try again by itself, since that could lock the account.',
    remedy: "Correct the real-time login in the partner's profile, test the connection, and send again.",
  },
  envelopeRefused: {
    id: 'REAL002E',
    short: '{host} refused the request ({said}).',
    cause: 'The server found fault with the envelope around the question, so no payer has read the question.',
    remedy:
      "Compare the envelope, sender id and receiver id in the partner's profile with its companion guide, then send again.",
  },
  serverTrouble: {
    id: 'REAL003E',
    short: '{host} cannot answer at present ({said}).',
    cause: 'The server is busy, closed for maintenance, or cannot reach the payer.',
    remedy: 'Try again later. A question stays in the queue until it is answered.',
  },
  notRealTime: {
    id: 'REAL004E',
    short: '{host} answered with HTTP {status} and no CORE envelope.',
    cause:
      'The address is not that of a real-time service, or it is the one for the other envelope. Many partners have one address for SOAP and another for multipart.',
    remedy: "Check the real-time address and the envelope in the partner's profile.",
  },
  noAnswer: {
    id: 'REAL005E',
    short: '{host} reported success, but sent no answer.',
    cause: 'The payload of its reply is empty.',
    remedy: 'The question stays in the queue and will be asked again. If it keeps happening, call the partner.',
  },
  notOneInquiry: {
    id: 'REAL006E',
    short: '{name} cannot go in real time, which takes one coverage or status question at a time.',
    cause: 'The batch was built before this partner was given a real-time connection.',
    remedy: 'Undo the batch and build again. Claims and attachments need a channel for files, such as SFTP.',
  },
  noPassword: {
    id: 'REAL007E',
    short: 'No real-time password is stored for user {username}.',
    cause: 'The profile has a user name for the real-time service, and no password to go with it.',
    remedy: "Type the password in the partner's profile, or clear the user name to log in by certificate alone.",
  },
  loginUnproven: {
    id: 'REAL008W',
    short: '{host} was reached, but its reply to an empty test does not show whether it accepts the login.',
    cause: 'The test holds no patient, and some servers turn that down before they look at anything else.',
    remedy: 'Ask about one patient to be sure. The reply was: {said}',
  },
  inquiriesOnly: {
    id: 'REAL009E',
    short: '{name} is reached in real time only, which cannot carry {kind}.',
    cause: 'A real-time connection takes questions about coverage and claim status, and nothing else.',
    remedy:
      'Use another partner, or give this one a channel for files, such as SFTP, and fill in its Real time page for the questions.',
  },
  answered: {
    id: 'REAL010I',
    short: '{name} answered {questions} in real time.',
    cause: 'The answers came back while you waited, so there is nothing to collect.',
    remedy: 'Every answer is kept in Coverage (=4) or Claim status (=4.2).',
  },
  claimAnswered: {
    id: 'REAL011I',
    short: 'Claim {claimId}: {answer}',
    cause: 'The partner answered while you waited. An answer is news: money is posted only from a remittance.',
    remedy: 'The answer is kept in the claim’s history and in Claim status (=4.2).',
  },
});
