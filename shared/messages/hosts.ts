import { catalogue } from './catalogue.ts';

export const hostMessages = catalogue({
  rendererNotBuilt: {
    id: 'HOST001E',
    short: "The workstation's panels are missing from {folder}.",
    cause: 'The panels are made by the build, which has not run in this copy of Claimdesk or did not finish.',
    remedy: 'Run "npm run build", then start Claimdesk again.',
  },
  portTaken: {
    id: 'HOST002E',
    short: 'Port {port} is already in use.',
    cause: 'Only one program can listen on a port. Often the other one is a Claimdesk that is still running.',
    remedy: 'Stop the program that uses it, choose another port, or leave out --port to get a free one.',
  },
  portRefused: {
    id: 'HOST003E',
    short: 'Claimdesk cannot listen on port {port} ({reason}).',
    cause: 'Ports run up to 65535, and most systems keep those under 1024 for administrators.',
    remedy: 'Choose a port from 1024 to 65535, or leave out --port to get a free one.',
  },
  foreignHost: {
    id: 'HOST004E',
    short: 'Claimdesk answers only at its own address.',
    cause:
      'The request used a name that it was not started to serve. Refusing it keeps a web site from reaching patient data by pointing its own name at this computer.',
    remedy: 'Open the address that Claimdesk printed when it started.',
  },
  foreignOrigin: {
    id: 'HOST005E',
    short: 'Claimdesk does not take requests from other web pages.',
    cause: "The browser reported that the request came from a page that is not one of Claimdesk's own panels.",
    remedy: 'Open the address that Claimdesk printed when it started.',
  },
  noSuchAddress: {
    id: 'HOST006E',
    short: 'Claimdesk has nothing at this address.',
    cause: 'The address was mistyped, or belongs to another version of Claimdesk.',
    remedy: 'Open the address that Claimdesk printed when it started, or reload the page.',
  },
  closing: {
    id: 'HOST007E',
    short: 'Claimdesk is closing and takes no new work.',
    cause: 'Claimdesk was told to stop. It finishes the work that is already running, and refuses the rest.',
    remedy: 'Start it again, then repeat what you were doing.',
  },
  dataFolderNotNamed: {
    id: 'HOST008E',
    short: 'The --data option names no folder.',
    cause: 'The option chooses where claims are kept, so Claimdesk does not guess when the folder is left out.',
    remedy: 'Put the folder after --data, or leave the option out to use the usual one.',
  },
  dataFolderUnusable: {
    id: 'HOST009E',
    short: 'Claimdesk cannot write in its data folder {folder} ({reason}).',
    cause: 'The folder belongs to someone else, is on a drive that is not connected, or is a file.',
    remedy: 'Make the folder writable, or name another one with --data.',
  },
  finishingWork: {
    id: 'HOST010I',
    short: 'Claimdesk is still working.',
    cause: 'A transfer that is cut off may or may not have reached the payer, so quitting waits for it.',
    remedy: 'It will close by itself when the work is done.',
  },
  needsUsers: {
    id: 'HOST011E',
    short: 'Serving on {host} needs users, and this office has none.',
    cause: 'Other computers can reach that address, so everyone must sign in.',
    remedy: 'Add an administrator with "claimdesk user add NAME", then start again.',
  },
  needsTls: {
    id: 'HOST012E',
    short: 'Serving on {host} needs a certificate.',
    cause: 'Without TLS, passwords and patient data would cross the network in the clear.',
    remedy:
      'Give --certificate-file and --key-file. Or run "claimdesk key generate NAME --kind x509 --host HOSTNAME", and give --certificate NAME.',
  },
  badCertificate: {
    id: 'HOST013E',
    short: 'The certificate cannot be served: {why}.',
    cause: 'Serving needs a certificate that is in date and names this computer, with its private key.',
    remedy:
      'Give PEM files with no passphrase, or bring any other form into the key ring with "claimdesk key import", or make one with "claimdesk key generate NAME --kind x509 --host HOSTNAME".',
  },
  nameNotCertified: {
    id: 'HOST014E',
    short: 'The certificate is not valid for {name}.',
    cause: 'Browsers refuse a server whose certificate does not list the name in the address.',
    remedy: 'Give --name one of its names ({names}), or get a certificate for this one.',
  },
  addressRefused: {
    id: 'HOST015E',
    short: 'Claimdesk cannot listen on {host} ({reason}).',
    cause: '--host takes an address of this computer, or a name that leads to one.',
    remedy: 'Check it, or give 0.0.0.0 for all of its addresses.',
  },
  windowCrashed: {
    id: 'HOST016E',
    short: 'The window has stopped working ({reason}).',
    cause: 'The process that draws the panels has ended, often for want of memory. What was saved is safe.',
    remedy: 'Reload the window. Any transfer goes on meanwhile.',
  },
});
