/** The exit statuses that scripts rely on. Where git fails, its own status is used. */
export const EXIT = { done: 0, refused: 1, unusable: 2, cancelled: 130 } as const;

/** An error whose message is written for the user: what happened, where, and what to do. */
export class Failure extends Error {
  override readonly name = 'Failure';
}

/** Checks the name, since `instanceof` fails across bundles: each has its own copy of the class. */
export function isFailure(error: unknown): error is Failure {
  return error instanceof Error && error.name === 'Failure';
}

/** The message of anything that was thrown. */
export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
