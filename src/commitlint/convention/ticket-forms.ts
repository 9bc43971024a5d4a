import type { RequiredText } from '../../message/answers.ts';
import { escapeRegExp } from '../../text/regexp.ts';

/** A text, such as a ticket in brackets, and where it goes in a field. */
export type Affix = Pick<RequiredText, 'place' | 'text'>;

/** A ticket in running text: `SHOP-42` or `#42`. */
export const TICKET = /\b[A-Z][A-Z\d]+-\d+|#\d+/g;

/** The names that teams give to a header field for a ticket. */
export const NAMED_FOR_TICKETS = /ticket|issue|jira|task|story|ref|id$/i;

/** The usual ways, in which `%` stands for the ticket. The first that a rule accepts is used. */
const ENDINGS = [' (%)', ' [%]', ' %', ' - %', ' #%', ' (#%)', ' [#%]', ' | %', ', %', ' (refs %)'];
const OPENINGS = ['[%] ', '% ', '%: ', '% - ', '(%) ', '#% ', '% | ', '[#%] ', '[%]: '];

/** The ways in which error texts write a ticket, such as `[%]` for "as in [ABC-123]". */
function findFormsInErrors(messages: readonly string[]): string[] {
  const text = messages.join('\n').replace(TICKET, '%');
  return text.match(/[[({<][\w :#]{0,12}%[\])}>]/g) ?? [];
}

/**
 * Each ticket, and its spelling in the branch's name. A spelling of the branch's own, such as
 * `SHOP_42` or `Shop-42`, goes first. Lower case is only the habit of branch names, and goes second.
 */
export function addBranchSpellings(tickets: readonly string[], branch = ''): string[] {
  return tickets.flatMap((ticket) => {
    const pattern = new RegExp(`(?<![a-z])${escapeRegExp(ticket).replace('-', '[-_]')}`, 'i');
    const [branchSpelling = ticket] = pattern.exec(branch) ?? [];
    return /[A-Z]/.test(branchSpelling) ? [branchSpelling, ticket] : [ticket, branchSpelling];
  });
}

/**
 * The tickets as they are, and then as a rule may want them spelled: in lower case, or with the
 * letters that an error shows before a number, as in `AB#123`.
 */
export function listTicketSpellings(
  tickets: readonly string[],
  messages: readonly string[],
): string[] {
  const prefixes = messages.join('\n').match(/\b[A-Z]{2,}(?=#(?:\d|[<{[]))/g) ?? [];
  const otherSpellings = tickets.flatMap((ticket) =>
    ticket.startsWith('#') ? prefixes.map((prefix) => prefix + ticket) : [ticket.toLowerCase()],
  );
  return [...new Set([...tickets, ...otherSpellings])];
}

/** The ways to put a ticket at the end or the start of a subject, those that errors show first. */
export function listAffixes(ticket: string, messages: readonly string[]): Affix[] {
  const formsInErrors = findFormsInErrors(messages).flatMap((form) => [` ${form}`, `${form} `]);
  return [...new Set([...formsInErrors, ...ENDINGS, ...OPENINGS])]
    .filter((form) => !(ticket.startsWith('#') && form.includes('#%')))
    .map((form) => ({
      place: form.endsWith(' ') ? 'start' : 'end',
      text: form.replace('%', () => ticket),
    }));
}

/** The footer keys that some texts name, such as `Jira:`, and that may stand before a ticket. */
export function findTicketKeywords(texts: readonly string[]): string[] {
  const keys = texts.join('\n').match(/\b[A-Z][\w-]*:|\b[A-Z][a-z]+(?= (?:#|[A-Z]+-))/g) ?? [];
  const aboutTickets =
    /^(?:refs?|references?|issues?|tickets?|jira|linear|tasks?|story|bug|card|work-item|close[sd]?|fix(?:es)?|resolves?|relate[sd]|part-of|see)\b/i;
  return [...new Set(keys)].filter((key) => aboutTickets.test(key));
}
