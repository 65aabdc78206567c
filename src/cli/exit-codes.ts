export const DONE = 0;
/** Done, but the bill is incomplete, the audit has findings, a check failed, or `--strict` met a warning. */
export const NEEDS_ATTENTION = 1;
export const COULD_NOT_RUN = 2;

export type ExitCode = typeof DONE | typeof NEEDS_ATTENTION | typeof COULD_NOT_RUN;

/** Warnings change the exit code only under `--strict`. */
export function exitCode(isClear: boolean, warnings: readonly unknown[], strict = false): ExitCode {
  return isClear && !(strict && warnings.length > 0) ? DONE : NEEDS_ATTENTION;
}
