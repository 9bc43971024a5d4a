import {
  keepAccepted,
  keepAcceptedIssues,
  listRankedScopes,
  listTickets,
  takesTicket,
} from '../../suggest/sources/accepted.ts';
import type { Suggested } from '../../convention/convention.ts';
import type { Form } from '../../form/state.ts';
import { getValue } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { trace } from '../../system/output.ts';
import { describeError } from '../../text/failure.ts';
import type { Linter } from '../../linter/linter.ts';
import type { LiveRanking } from '../live-ranking.ts';
import type { Store } from '../store.ts';
import { TYPING_PAUSE_MS } from '../typing-pause.ts';

/** The suggestions for one list, by its name in `Form.suggested`. */
type List = readonly [name: string, items: Promise<readonly Suggested[]>];

/** The form works without suggestions, so a failure only shows with `CZ_DEBUG=1`. */
export const traceFailure = (error: unknown): void =>
  trace(`no suggestions: ${describeError(error)}`);

/** The branch's issues and the co-authors, which depend on neither the files nor the subject. */
async function listPeopleAndIssues(linter: Linter, live: LiveRanking): Promise<List[]> {
  const { convention, ranker } = live;
  const issues = await ranker.listIssues();
  const tickets = Object.entries(convention.fieldOptions)
    .filter(([field, options]) => field !== FIELD.type && takesTicket(field, options))
    .map(([field, options]): List => [
      field,
      keepAccepted(linter, { field, type: '', options }, listTickets(issues)),
    ]);
  return [
    ...tickets,
    [FIELD.issues, keepAcceptedIssues(linter, convention, issues)],
    ['authors', ranker.listAuthors().then((all) => all.map((value) => ({ value, reason: '' })))],
  ];
}

/** The types, and the scopes of each type that has been probed. */
async function listTypesAndScopes(linter: Linter, live: LiveRanking, form: Form): Promise<List[]> {
  const [rank, issues] = await Promise.all([live.prepare(form), live.ranker.listIssues()]);
  const ranking = rank(getValue(form.answers, FIELD.subject));
  const scopes = Object.entries(form.scopes).map(([type, options]): List => [
    `scope:${type}`,
    keepAccepted(
      linter,
      { field: FIELD.scope, type, options },
      listRankedScopes(ranking, issues, type, options),
    ),
  ]);
  const options = live.convention.fieldOptions.type;
  if (!options) return scopes;
  const types = keepAccepted(linter, { field: FIELD.type, type: '', options }, ranking.types);
  return [[FIELD.type, types], ...scopes];
}

/** Keeps the form's lists ranked for its files and its subject. `getRanking` follows the convention. */
export function suggestLive(store: Store, linter: Linter, getRanking: () => LiveRanking): void {
  let last: { live: LiveRanking; prepared: unknown; scopes: unknown; subject: string } | undefined;
  let timer: NodeJS.Timeout | undefined;

  const show = (lists: Promise<List[]>, isCurrent: () => boolean): void => {
    const showList = ([list, found]: List): void =>
      void found
        .then((items) => isCurrent() && store.dispatch({ kind: 'suggested', list, items }))
        .catch(traceFailure);
    lists.then((all) => all.forEach(showList)).catch(traceFailure);
  };
  const update = (): void => {
    const [form, live] = [store.state().settled, getRanking()];
    const subject = getValue(form.answers, FIELD.subject);
    const now = { live, prepared: live.prepare(form), scopes: form.scopes, subject };
    const hasSameFiles = now.prepared === last?.prepared && now.scopes === last.scopes;
    if (hasSameFiles && subject === last?.subject) return;
    if (live !== last?.live) show(listPeopleAndIssues(linter, live), () => live === getRanking());
    last = now;
    clearTimeout(timer);
    const rank = (): void => show(listTypesAndScopes(linter, live, form), () => last === now);
    if (hasSameFiles) timer = setTimeout(rank, TYPING_PAUSE_MS).unref();
    else rank();
  };
  store.watchLater(update);
  update();
}
