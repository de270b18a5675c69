/** Of a file that is held whole in memory, as an upload is. */
export const mostFileMegabytes = 512;
