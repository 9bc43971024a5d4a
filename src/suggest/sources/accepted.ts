import type { Convention, FieldOptions, Suggested } from '../../convention/convention.ts';
import { NAMED_FOR_TICKETS } from '../../convention/ticket-forms.ts';
import type { Repository } from '../../git/repository.ts';
import { writeIssue } from '../../message/issues.ts';
import { getHeaderReader } from '../../message/read-header.ts';
import type { HeaderRanking, Suggestion } from '../ranking.ts';
import { getOwn } from '../../text/get-own.ts';
import type { Linter } from '../../linter/linter.ts';
import { createRanker } from './ranker.ts';
import type { Ranker } from './ranker.ts';

/** Only this many values from the history are linted: each costs time, and nobody scrolls further. */
const MAX_LINTED = 50;

/** Makes a ranker that reads old headers by the convention. Its results have not been linted yet. */
export function createConventionRanker(
  { root, branch }: Repository,
  { style, fieldOptions, ticketKeys }: Convention,
  log?: unknown,
): Ranker {
  const read = getHeaderReader(style);
  return createRanker({
    root,
    branch,
    log,
    knownTypes: fieldOptions.type?.choices.map(({ value }) => value) ?? [],
    issuePrefixes: style.issuePrefixes,
    ticketKeys,
    readHeader: (header) => read(header)?.fields,
  });
}

/** Whether a header field is one for a ticket, by its name or by the values that it takes. */
export function takesTicket(name: string, options: FieldOptions): boolean {
  return NAMED_FOR_TICKETS.test(name) || /\d/.test(options.example ?? '');
}

/** The branch's issues for a header field: `#12` and also `12`, as the header may supply the `#`. */
export function listTickets(issues: readonly Suggestion[]): Suggestion[] {
  return issues.flatMap((issue) =>
    issue.value.startsWith('#') ? [issue, { ...issue, value: issue.value.slice(1) }] : [issue],
  );
}

/** The scopes that are ranked for a type. */
export function listRankedScopes(
  ranking: HeaderRanking,
  issues: readonly Suggestion[],
  type: string,
  options: FieldOptions,
): readonly Suggestion[] {
  const scopes = getOwn(ranking.scopesByType, type) ?? ranking.scopes;
  return takesTicket('', options) ? [...listTickets(issues), ...scopes] : scopes;
}

/** For each list, whether the linter accepts a value. Ranking again then asks it nothing new. */
const acceptance = new WeakMap<FieldOptions, Map<string, boolean>>();

/** Keeps the suggestions that are among a field's choices, or that the linter accepts in it. */
export async function keepAccepted(
  linter: Linter,
  list: { readonly field: string; readonly type: string; readonly options: FieldOptions },
  suggestions: readonly Suggestion[],
): Promise<Suggested[]> {
  const { field, type, options } = list;
  const known =
    acceptance.get(options) ?? new Map(options.choices.map(({ value }) => [value, true]));
  acceptance.set(options, known.set('', options.need !== 'required'));
  const untried = suggestions
    .slice(0, MAX_LINTED)
    .map(({ value }) => value)
    .filter((value) => !known.has(value));
  if ((options.custom || options.partial) && untried.length > 0) {
    const accepted = await linter.filterAccepted(field, untried, type);
    for (const value of untried) known.set(value, accepted.includes(value));
  }
  return suggestions
    .filter(({ value }) => known.get(value))
    .map((each) => ({ ...each, isAccepted: true }));
}

/** The branch's issues that the linter accepts in the footer. */
export async function keepAcceptedIssues(
  linter: Linter,
  { example, style }: Convention,
  issues: readonly Suggestion[],
): Promise<Suggestion[]> {
  const findings = await Promise.all(
    issues.map(({ value }) => linter.lint(`${example}\n\n${writeIssue(value, style)}\n`)),
  );
  // Other rules may fail on the trial message too, say for a missing sign-off. They do not count.
  const referenceRules = /^(footer-(empty|max)|references-)/;
  return issues.filter(
    (_, at) => !findings[at]?.some(({ rule, level }) => level === 2 && referenceRules.test(rule)),
  );
}
