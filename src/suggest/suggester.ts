import type { ChangedPaths } from '../changes/changed-file.ts';
import type { FieldOptions, LoadedConvention } from '../commitlint/convention/convention.ts';
import { NAMED_FOR_TICKETS } from '../commitlint/convention/ticket-forms.ts';
import type { Repository } from '../git/repository.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { getValue } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { FIELD } from '../message/fields.ts';
import { listFields } from '../message/header-shape.ts';
import { writeIssue } from '../message/issues.ts';
import { sliceFields, splitByShape } from '../message/read-header.ts';
import { inSlices } from '../system/slices.ts';
import { getOwn } from '../system/get-own.ts';
import { memoizeLast } from '../system/memoize.ts';
import { acceptsFooter, createAcceptedFilter } from './accepted.ts';
import { rankAuthors } from './authors.ts';
import { guessFix, makeGuess } from './guess.ts';
import type { Guess, GuessedFix } from './guess.ts';
import { readHistory } from './history.ts';
import { readBranchIssues } from './issues.ts';
import { trainModel } from './model/model.ts';
import { samplePaths } from './model/paths.ts';
import type { HeaderRanking, RankedValue, RankHeader, Suggestion } from './ranking.ts';
import { findWorkspaces } from './workspaces.ts';
import { LEVEL } from '../commitlint/verdict/verdict.ts';

/** Of a long list of scopes, only this many are probed for a guess. */
const MAX_SCOPES_PROBED = 200;
/** A scope that ranks lower than this is no guess worth making. */
const MAX_SCOPES_TRIED = 8;

/**
 * What a repository suggests for a commit, less what its linter refuses. Each method is cheap
 * enough to call after every key, as long as `change` is the same object while its files are.
 */
export interface Suggester {
  /** The types, best first. */
  rankTypes(change: ChangedPaths, subject: string): Promise<RankedValue[]>;
  /** The scopes of a type, best first; `''` is "no scope". `options` is `linter.scopes(type)`. */
  rankScopes(
    change: ChangedPaths,
    subject: string,
    type: string,
    options: FieldOptions,
  ): Promise<Suggestion[]>;
  /**
   * Guesses a type, unless one is chosen, and a scope, where the header has one. Both are empty for
   * a text that is a valid header already.
   */
  guessHeader(change: ChangedPaths, subject: string, chosenType?: string): Promise<Guess[]>;
  /** Gives a message without a type a guessed type and scope, and then its header's safe fixes. */
  guessFix(
    change: ChangedPaths,
    answers: Answers,
    cleanupOptions: CleanupOptions,
  ): Promise<GuessedFix | undefined>;
  /** The branch's issues, for the footer. */
  listIssues(): Promise<Suggestion[]>;
  /** The branch's issues for a header field. A field that takes no ticket gets none. */
  listTickets(field: string): Promise<Suggestion[]>;
  /** Possible co-authors, as `Name <mail>`. */
  listAuthors(): Promise<string[]>;
  /** The subjects of earlier commits, newest first. */
  listSubjects(): Promise<readonly string[]>;
}

/** Whether a header field is one for a ticket, by its name or by the values that it takes. */
function takesTicket(name: string, options: FieldOptions): boolean {
  return NAMED_FOR_TICKETS.test(name) || /\d/.test(options.example ?? '');
}

/** What to guess where nothing is ranked. `chore` says the least, and releases nothing. */
function findFirstChoice(options: FieldOptions | undefined): string {
  const values = (options?.choices ?? [])
    .map(({ value }) => value)
    .filter((value) => !options?.discouraged?.includes(value));
  return values.find((value) => /^(?:chore|misc|other)$/i.test(value)) ?? values[0] ?? '';
}

/** Whether a text passes as it is, as `Merge branch x` does, or calls itself unfinished. */
async function isCompleteHeader(linter: Linter, text: string): Promise<boolean> {
  if (text.trim() === '') return false;
  return (
    /^\W*wip\b/i.test(text) ||
    (await linter.lint(`${text}\n`)).every(({ level }) => level < LEVEL.error)
  );
}

/** Makes a suggester. It reads the log when it is first asked, and learns from it in slices. */
export function createSuggester(
  linter: Linter,
  { root, branch }: Pick<Repository, 'root' | 'branch'>,
  { convention, namedScopes }: Pick<LoadedConvention, 'convention' | 'namedScopes'>,
): Suggester {
  const { style, fieldOptions, ticketKeys } = convention;
  const keepAccepted = createAcceptedFilter(linter);
  const knownTypes = fieldOptions.type?.choices.map(({ value }) => value) ?? [];
  // Scopes that only a plugin knows come to light as types are probed, and paths may be named after them.
  const knownScopes = new Set(namedScopes);
  const scopeOptions = new Map<string, Promise<FieldOptions>>();

  const readHeader = (header: string): Record<string, string> | undefined => {
    const reading = splitByShape(header, style);
    return reading && sliceFields(header, reading);
  };
  const getHistory = memoizeLast(() => readHistory(root, readHeader));
  const getModel = memoizeLast(async () => inSlices(trainModel((await getHistory()).history)));
  const getBranchIssues = memoizeLast(() =>
    readBranchIssues({ root, branch, issuePrefixes: style.issuePrefixes, ticketKeys }),
  );
  const prepare = memoizeLast(
    async (change: ChangedPaths, scopeCount: number): Promise<RankHeader> => {
      const [model, packages] = await Promise.all([
        getModel(),
        inSlices(findWorkspaces(root, samplePaths(change.paths))),
      ]);
      const known = { knownTypes, knownScopes: [...knownScopes].slice(0, scopeCount) };
      return memoizeLast(model.prepare({ ...change, branch, packages, ...known }));
    },
  );
  const rank = async (change: ChangedPaths, subject: string): Promise<HeaderRanking> =>
    (await prepare(change, knownScopes.size))(subject);

  // A header field gets `#12` and also `12`, as the header may supply the `#`.
  const listTicketForms = async (): Promise<Suggestion[]> =>
    (await getBranchIssues()).flatMap((issue) =>
      issue.value.startsWith('#') ? [issue, { ...issue, value: issue.value.slice(1) }] : [issue],
    );

  const guessScope = async (
    change: ChangedPaths,
    subject: string,
    type: string,
  ): Promise<Guess> => {
    const asking = scopeOptions.get(type) ?? linter.scopes(type, MAX_SCOPES_PROBED);
    scopeOptions.set(type, asking);
    const options = await asking;
    for (const { value } of options.choices) knownScopes.add(value);
    const scopes = (await rank(change, subject)).rankScopes(type).slice(0, MAX_SCOPES_TRIED);
    const accepted = await keepAccepted({ field: FIELD.scope, type, options }, scopes);
    const wantsScope = options.discouraged?.includes('') === true;
    return makeGuess(FIELD.scope, accepted, wantsScope ? findFirstChoice(options) : '');
  };

  const suggester: Suggester = {
    async rankTypes(change, subject) {
      const options = fieldOptions.type;
      if (!options) return [];
      const { types } = await rank(change, subject);
      return keepAccepted({ field: FIELD.type, type: '', options }, types);
    },
    async rankScopes(change, subject, type, options) {
      for (const { value } of options.choices) knownScopes.add(value);
      const tickets = takesTicket('', options) ? await listTicketForms() : [];
      const scopes = (await rank(change, subject)).rankScopes(type);
      return keepAccepted({ field: FIELD.scope, type, options }, [...tickets, ...scopes]);
    },
    async guessHeader(change, subject, chosenType = '') {
      const hasScope = listFields(style.headerShape).includes(FIELD.scope);
      if (chosenType !== '') return hasScope ? [await guessScope(change, subject, chosenType)] : [];
      if (await isCompleteHeader(linter, subject))
        return [FIELD.type, ...(hasScope ? [FIELD.scope] : [])].map((name) => makeGuess(name, []));
      const types = await suggester.rankTypes(change, subject);
      const type = makeGuess(FIELD.type, types, findFirstChoice(fieldOptions.type));
      return hasScope ? [type, await guessScope(change, subject, type.value)] : [type];
    },
    async guessFix(change, answers, cleanupOptions) {
      const guesses = await suggester.guessHeader(change, getValue(answers, FIELD.subject));
      return guessFix(answers, guesses, style, (each) => linter.judge(each, cleanupOptions));
    },
    listIssues: memoizeLast(async () => {
      const issues = await getBranchIssues();
      const verdicts = await Promise.all(
        issues.map(({ value }) => acceptsFooter(linter, convention, writeIssue(value, style))),
      );
      return issues.filter((_, at) => verdicts[at]);
    }),
    async listTickets(field) {
      const options = getOwn(fieldOptions, field);
      if (!options || field === FIELD.type || !takesTicket(field, options)) return [];
      return keepAccepted({ field, type: '', options }, await listTicketForms());
    },
    listAuthors: memoizeLast(async () => {
      const allowed = await acceptsFooter(
        linter,
        convention,
        'Co-authored-by: A B <a@example.com>',
      );
      return allowed ? inSlices(rankAuthors((await getHistory()).log)) : [];
    }),
    listSubjects: async () => (await getHistory()).subjects,
  };
  return suggester;
}
