import { OTHER_TRAILER } from '../../lint/sign-off.ts';
import { withoutFills } from '../../message/answers.ts';
import type { Answers, Fill } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { withFill } from '../../message/fills.ts';
import { chooseFill } from './choose-fill.ts';
import type { FillContext } from './choose-fill.ts';
import { placeTickets } from './place-tickets.ts';

/** What is known before the user types anything, and may be required of the message. */
export interface Facts {
  /** The tickets in the branch's name. */
  readonly tickets: readonly string[];
  /** The user's own `Signed-off-by` line. */
  readonly signOff?: string;
}

/** Finds out by trial which of the facts the rules require of a message, and where each one goes. */
export async function findFills(
  context: FillContext,
  given: Answers,
  { tickets, signOff }: Facts,
): Promise<Fill[]> {
  const typed = withoutFills(given);
  const isWanted = (kind: Fill['kind']): boolean => given.declined?.includes(kind) !== true;
  const signature: Fill | undefined =
    signOff && isWanted('sign-off')
      ? { kind: 'sign-off', field: FIELD.issues, text: signOff, place: 'line' }
      : undefined;
  // One rule may want both. So the ticket is tried on a signed message, and the sign-off with it.
  const signed = signature ? withFill(typed, signature) : typed;
  const placed =
    tickets.length > 0 && isWanted('ticket') ? await placeTickets(context, signed, tickets) : [];
  const needed =
    signature &&
    (await chooseFill(context, placed.reduce(withFill, typed), FIELD.issues, () => [
      { ...signature, control: OTHER_TRAILER },
    ]));
  return needed ? [...placed, needed] : placed;
}
