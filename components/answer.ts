// Answers the form's questions from the linter, git and the history. Nothing here uses React.
import { isDeepStrictEqual } from 'node:util';
import { listFixupTargets } from '../src/branch/fixup-targets.ts';
import { listOwnMessages } from '../src/branch/own-messages.ts';
import { listChangedPaths } from '../src/changes/changed-file.ts';
import { listSelected } from '../src/changes/selection.ts';
import { findKnownConvention, loadConvention } from './form-conventions.ts';
import { readFormStart } from './form-start.ts';
import type { Project } from '../src/commit/project.ts';
import { ANY_TEXT } from '../src/commitlint/convention/convention.ts';
import type { Convention, LoadedConvention } from '../src/commitlint/convention/convention.ts';
import type { BranchFacts } from '../src/commitlint/convention/required-text/find.ts';
import type { Question, QuestionKind, ReplyValue } from '../src/form/questions/question.ts';
import { listRemoteBranchesWith } from '../src/git/branches.ts';
import { describeTrailers } from '../src/git/trailers.ts';
import { LEVEL } from '../src/commitlint/verdict/verdict.ts';
import type { Verdict } from '../src/commitlint/verdict/verdict.ts';
import type { Answers } from '../src/message/answers.ts';
import { compose } from '../src/message/compose.ts';
import { FIELD } from '../src/message/fields.ts';
import { formatLevel, judgeRelease, readTypeLevels } from '../src/release/report.ts';
import { createFileFilter } from '../src/suggest/diff-lines.ts';
import { readBranchIssues } from '../src/suggest/issues.ts';
import { learnStyle } from '../src/suggest/style/learn.ts';
import { createSuggester } from '../src/suggest/suggester.ts';
import type { Suggester } from '../src/suggest/suggester.ts';
import { collectWords } from '../src/suggest/words.ts';
import type { Vocabulary } from '../src/suggest/words.ts';
import { trace } from '../src/system/output.ts';
import { inSlices } from '../src/system/slices.ts';
import { describeError } from '../src/system/failure.ts';
import { PASSED_LIMIT } from '../src/system/limits.ts';
import { splitFirstLine } from '../src/text/lines.ts';
import { memoizeLast } from '../src/system/memoize.ts';
import type { Services } from './services.ts';

/** Words are collected from this many files, chosen among the first of the commit. */
const MAX_FILES_FOR_WORDS = 100;
const MAX_FILES_CONSIDERED = 500;

/** What an answer may use. `showBanner` shows a line under a name, or without a text takes it back. */
export interface AnswerContext extends Services {
  readonly signal: AbortSignal;
  readonly showBanner: (name: string, text?: string) => void;
}

/** Gives a stand-in for an answer that has failed, and that the form can do without. */
const orElse =
  <T>(standIn: T) =>
  (error: unknown): T => {
    trace(`the form goes on without: ${describeError(error)}`);
    return standIn;
  };

/** The suggester learns anew for each new object, so all answers share one. */
const getChangedPaths = memoizeLast(listChangedPaths);

function requireConvention(project: Project): LoadedConvention {
  const loaded = findKnownConvention(project);
  if (!loaded) throw new Error('The form has asked a question before it had a convention.');
  return loaded;
}

/** The forms of a run share a suggester for as long as they share a convention, and so read the history once. */
const suggesters = new WeakMap<LoadedConvention, Suggester>();

function getSuggester(project: Project): Suggester {
  const loaded = requireConvention(project);
  const suggester =
    suggesters.get(loaded) ?? createSuggester(project.linter, project.requireRepository(), loaded);
  suggesters.set(loaded, suggester);
  return suggester;
}

const readFacts = memoizeLast(
  async (project: Project, { style, ticketKeys }: Convention): Promise<BranchFacts> => {
    const { root, branch } = project.requireRepository();
    const [issues, trailers] = await Promise.all([
      readBranchIssues({ root, branch, issuePrefixes: style.issuePrefixes, ticketKeys }),
      // A user whom git cannot name has no sign-off, and git will say so at the commit.
      describeTrailers(true, []).catch(() => undefined),
    ]);
    return { branch, tickets: issues.map(({ value }) => value), signOff: trailers?.signoff };
  },
);

/** Asks for a verdict. Where the linter fails, the verdict says so. */
async function judge(
  { project, input, signal }: AnswerContext,
  answers: Answers,
): Promise<Verdict> {
  const { cleanupOptions } = input.setup;
  try {
    return await project.linter.judge(answers, cleanupOptions).catch((error: unknown) => {
      // The linter may have been stopped over another text, so this one gets its own try.
      if (signal.aborted || (error instanceof Error && error.cause === PASSED_LIMIT)) throw error;
      return project.linter.judge(answers, cleanupOptions);
    });
  } catch (error) {
    const message = describeError(error);
    return {
      text: compose(answers, requireConvention(project).convention.style, cleanupOptions),
      problems: [
        { rule: 'linter', level: LEVEL.error, field: FIELD.commit, message, broken: true },
      ],
      fixes: [],
    };
  }
}

async function readWords(
  { project, input }: AnswerContext,
  { snapshot, selection }: Question<'words'>,
): Promise<Vocabulary> {
  const considered = listSelected(snapshot, selection)
    .slice(0, MAX_FILES_CONSIDERED)
    .map(({ path }) => path);
  // Secret and generated files give no words.
  const paths = considered.filter(createFileFilter()).slice(0, MAX_FILES_FOR_WORDS);
  const [diff, history] = await Promise.all([
    input.contents.changes.readDiffStart(snapshot, selection, paths),
    getSuggester(project).listSubjects(),
  ]);
  return inSlices(collectWords({ diff, paths, history }));
}

async function askModel(
  context: AnswerContext,
  { snapshot, selection }: Question<'proposals'>,
): Promise<readonly Answers[]> {
  const { project, input, signal, showBanner } = context;
  try {
    const proposals = await (
      await import('../src/ai/ask-model.ts')
    ).askModel({
      linter: project.linter,
      changes: input.contents.changes,
      snapshot,
      selection,
      cleanupOptions: input.setup.cleanupOptions,
      fields: input.initial.fields ?? {},
      signal,
      onProgress: (progress) => showBanner('model', `${progress}. Esc cancels.`),
      onNotice: (notice) => showBanner(notice, notice),
    });
    showBanner('model');
    return proposals;
  } catch (error) {
    showBanner('model', signal.aborted ? undefined : describeError(error));
    return [];
  }
}

/** An answer that fails ends the form, so each that the form can do without has a stand-in. */
const ANSWERS: {
  readonly [K in QuestionKind]: (
    context: AnswerContext,
    question: Question<K>,
  ) => Promise<ReplyValue<K>>;
} = {
  async convention({ project, input }, { needsStart }) {
    const { convention, rulesFrom, warnings } = await loadConvention(project);
    const start = needsStart ? await readFormStart(project, input, convention.style) : undefined;
    return { convention, rulesFrom, warnings, start };
  },

  async snapshot({ input }, { shown }) {
    const now = await input.contents.changes.readSnapshot();
    // The same object spares the questions that depend on it.
    return isDeepStrictEqual(now, shown) ? shown : now;
  },
  'line-counts': ({ input }, { snapshot }) =>
    input.contents.changes.countLines(snapshot).catch(orElse(undefined)),
  // Where git fails, the diff is one line that says so.
  diff: (
    {
      input: {
        contents: { changes },
      },
      signal,
    },
    { snapshot, selection, file, hasHunks },
  ) =>
    hasHunks
      ? changes.readHunks(snapshot, file, signal)
      : changes.readDiff(snapshot, file, selection, signal),
  'fixup-targets': ({ project, input, signal }, { snapshot, selection }) =>
    input.contents.changes
      .readDiffArguments(snapshot, selection)
      .then((compared) => listFixupTargets(project.requireRepository(), compared, signal))
      .catch((error: unknown) => ({ targets: [], whyNone: describeError(error) })),
  'own-messages': ({ signal }) => listOwnMessages(signal).catch(orElse([])),
  'pushed-to': (_, { commit }) => listRemoteBranchesWith(commit).catch(orElse([])),

  verdict: (context, { answers }) => judge(context, answers),
  // The verdict tells what is wrong with a linter that fails. Meanwhile the field takes any text.
  scopes: ({ project }, { type, most, filter }) =>
    project.linter.scopes(type, most, filter).catch(orElse(ANY_TEXT)),
  'required-texts': ({ project, input }, { answers }) =>
    readFacts(project, requireConvention(project).convention)
      .then((facts) => project.linter.findRequiredTexts(answers, input.setup.cleanupOptions, facts))
      .catch(orElse(answers.requiredTexts ?? [])),

  async release({ project, input }, { verdict, files }) {
    const { paths } = getChangedPaths(files);
    const { report, warnings } = await judgeRelease(
      project,
      verdict,
      input.setup.cleanupOptions,
      paths,
    );
    const label = report.tool && formatLevel(report.level);
    return { label, warnings, problem: report.problem };
  },
  'type-levels': ({ project }, { files }) =>
    readTypeLevels(
      project,
      requireConvention(project).convention,
      getChangedPaths(files).paths,
    ).catch(orElse(undefined)),

  guess: ({ project }, { files, subject, type }) =>
    getSuggester(project).guessHeader(getChangedPaths(files), subject, type).catch(orElse([])),
  async 'guessed-fix'({ project, input }, { files, answers }) {
    const found = await getSuggester(project)
      .guessFix(getChangedPaths(files), answers, input.setup.cleanupOptions)
      .catch(orElse(undefined));
    const [label] = splitFirstLine(found?.verdict.text ?? '');
    return found && { field: FIELD.type, label, answers: found.answers };
  },
  'type-ranking': ({ project }, { files, subject }) =>
    getSuggester(project).rankTypes(getChangedPaths(files), subject).catch(orElse([])),
  'scope-ranking': ({ project }, { files, subject, type, options }) =>
    getSuggester(project)
      .rankScopes(getChangedPaths(files), subject, type, options)
      .catch(orElse([])),
  tickets({ project }, { topic = FIELD.issues }) {
    const suggester = getSuggester(project);
    return (topic === FIELD.issues ? suggester.listIssues() : suggester.listTickets(topic)).catch(
      orElse([]),
    );
  },
  authors: ({ project }) => getSuggester(project).listAuthors().catch(orElse([])),
  words: (context, question) => readWords(context, question).catch(orElse(undefined)),
  async 'history-offer'({ project }) {
    const learned = await learnStyle(project.place.root).catch(orElse(undefined));
    if (!learned?.style || !learned.contradiction) return undefined;
    return `${learned.contradiction} To write as it does, use --from-history, or the action "follow history".`;
  },
  proposals: askModel,
};

/** Answers one question. */
export function answer<K extends QuestionKind>(
  context: AnswerContext,
  question: Question<K>,
): Promise<ReplyValue<K>> {
  return ANSWERS[question.kind](context, question);
}
