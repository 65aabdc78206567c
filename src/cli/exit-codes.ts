export const DONE = 0;
/** Done, but the bill is incomplete, the audit has findings or a check failed. */
export const NEEDS_ATTENTION = 1;
export const COULD_NOT_RUN = 2;

export type ExitCode = typeof DONE | typeof NEEDS_ATTENTION | typeof COULD_NOT_RUN;
