/** The event by which the desktop app tells its page that files wait to be viewed. */
export const FILES_HANDED = 'claimdesk-files-handed';
