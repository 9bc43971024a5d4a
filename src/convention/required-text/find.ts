import { OTHER_TRAILER } from '../../lint/sign-off.ts';
import { withoutRequiredTexts } from '../../message/answers.ts';
import type { Answers, RequiredText } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { withRequiredText } from '../../message/required-text.ts';
import { chooseRequiredText } from './choose.ts';
import type { RequiredTextContext } from './choose.ts';
import { placeTickets } from './place-tickets.ts';

/** What is known before the user types anything, and may be required of the message. */
export interface Facts {
  /** The tickets in the branch's name. */
  readonly tickets: readonly string[];
  /** The user's own `Signed-off-by` line. */
  readonly signOff?: string;
}

/** Finds out by trial which of the facts the rules require of a message, and where each one goes. */
export async function findRequiredTexts(
  context: RequiredTextContext,
  given: Answers,
  { tickets, signOff }: Facts,
): Promise<RequiredText[]> {
  const typed = withoutRequiredTexts(given);
  const isWanted = (kind: RequiredText['kind']): boolean => given.declined?.includes(kind) !== true;
  const signature: RequiredText | undefined =
    signOff && isWanted('sign-off')
      ? { kind: 'sign-off', field: FIELD.issues, text: signOff, place: 'line' }
      : undefined;
  // One rule may want both. So the ticket is tried on a signed message, and the sign-off with it.
  const signed = signature ? withRequiredText(typed, signature) : typed;
  const placed =
    tickets.length > 0 && isWanted('ticket') ? await placeTickets(context, signed, tickets) : [];
  const needed =
    signature &&
    (await chooseRequiredText(context, placed.reduce(withRequiredText, typed), FIELD.issues, () => [
      { ...signature, control: OTHER_TRAILER },
    ]));
  return needed ? [...placed, needed] : placed;
}
