import { OTHER_TRAILER } from '../../verdict/sign-off.ts';
import { getValue, withoutRequiredTexts } from '../../../message/answers.ts';
import type { Answers, RequiredText } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { listFields } from '../../../message/header-shape.ts';
import { isFreeLine } from '../../../message/header.ts';
import { withRequiredText } from '../../../message/required-text.ts';
import { getOwn } from '../../../system/get-own.ts';
import { findOnlyValue } from '../probe/only-value.ts';
import { addBranchSpellings } from '../ticket-forms.ts';
import { chooseRequiredText } from './choose.ts';
import type { RequiredTextContext } from './choose.ts';
import { placeTickets } from './place-tickets.ts';

/** What is known before the user types anything, and may be required of the message. */
export interface Facts {
  /** The tickets in the branch's name. */
  readonly tickets: readonly string[];
  readonly branch?: string;
  /** The user's own `Signed-off-by` line. */
  readonly signOff?: string;
}

/** The value of each empty header field that can have only one. The scope waits for a type. */
async function listOnlyValues(
  context: RequiredTextContext,
  answers: Answers,
): Promise<RequiredText[]> {
  const { style } = context;
  const fields = isFreeLine(answers, style) ? [] : listFields(style.headerShape);
  const type = getValue(answers, FIELD.type);
  const lacksType = fields.includes(FIELD.type) && !style.types.includes(type);
  const texts: RequiredText[] = [];
  for (const field of fields) {
    if (getValue(answers, field) !== '' || getOwn(style.valuesByType, field)) continue;
    if (field === FIELD.scope && lacksType) continue;
    const text = await findOnlyValue(context, field, field === FIELD.scope ? type : '');
    if (text) texts.push({ kind: 'only-value', field, text, place: 'whole' });
  }
  return texts;
}

/** Finds out by trial which of the facts the rules require of a message, and where each one goes. */
export async function findRequiredTexts(
  context: RequiredTextContext,
  given: Answers,
  { tickets, branch, signOff }: Facts,
): Promise<RequiredText[]> {
  const isWanted = (kind: RequiredText['kind']): boolean => given.declined?.includes(kind) !== true;
  const ownAnswers = withoutRequiredTexts(given);
  const onlyValues = isWanted('only-value') ? await listOnlyValues(context, ownAnswers) : [];
  const filledAnswers = onlyValues.reduce(withRequiredText, ownAnswers);
  const signature: RequiredText | undefined =
    signOff && isWanted('sign-off')
      ? { kind: 'sign-off', field: FIELD.issues, text: signOff, place: 'line' }
      : undefined;
  // One rule may want both. So the ticket is tried on a signed message, and the sign-off with it.
  const signedAnswers = signature ? withRequiredText(filledAnswers, signature) : filledAnswers;
  const ticketTexts =
    tickets.length > 0 && isWanted('ticket')
      ? await placeTickets(context, signedAnswers, addBranchSpellings(tickets, branch))
      : [];
  const signOffText =
    signature &&
    (await chooseRequiredText(
      context,
      ticketTexts.reduce(withRequiredText, filledAnswers),
      FIELD.issues,
      () => [{ ...signature, control: OTHER_TRAILER }],
    ));
  return [...onlyValues, ...ticketTexts, ...(signOffText ? [signOffText] : [])];
}
