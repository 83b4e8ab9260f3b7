export const EXIT_STATUS = { done: 0, failed: 1, wrongUsage: 2, interrupted: 130 } as const;

/** The command line itself is wrong, whatever the files hold. */
export class UsageError extends Error {}
