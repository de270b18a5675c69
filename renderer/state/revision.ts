/** A save's options, naming the revision of the settings that its form was filled from. */
export const over = (revision = '') => ({ headers: { 'X-Claimdesk-Revision': revision } });
