/** The exit statuses that scripts rely on. Where git fails, its own status is used. */
export const EXIT = { done: 0, refused: 1, unusable: 2, cancelled: 130 } as const;

/** An error whose message is written for the user: what happened, where, and what to do. */
export class Failure extends Error {
  override readonly name = 'Failure';
  /** The arguments of a cz-ink command that ends the message. It is printed as this user runs cz-ink. */
  readonly ownCommand: readonly string[] | undefined;

  constructor(message: string, options?: ErrorOptions & { ownCommand?: readonly string[] }) {
    super(message, options);
    this.ownCommand = options?.ownCommand;
  }
}

/** A Failure over wrong usage, which ends by pointing to the help. */
export function failWithHelp(problem: string): Failure {
  return new Failure(`${problem}\nSee:`, { ownCommand: ['--help'] });
}

/** Checks the name, since `instanceof` fails across bundles: each has its own copy of the class. */
export function isFailure(error: unknown): error is Failure {
  return error instanceof Error && error.name === 'Failure';
}

/** The message of anything that was thrown. */
export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Gives what `action` returns, or undefined where it throws. */
export function tryOrUndefined<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
