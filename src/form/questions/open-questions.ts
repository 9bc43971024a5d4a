// All that the form wants to know. A need is written here once, and answered in components/answer.ts.
import { isPlainSentence } from '../../commitlint/convention/sentence.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields } from '../../message/header-shape.ts';
import { memoizeLast } from '../../system/memoize.ts';
import { findScopes, isBeingEmptied, nameScopesTopic } from '../fields.ts';
import { askForDiff, getOpenHunk, listSections } from '../files/diff-pane.ts';
import { findHighlightedFile, listDescribedFiles, listSelectedFiles } from '../files/list.ts';
import { showChoices } from '../choice-rows.ts';
import { awaitsFirstGuess, isGuessed } from '../guess.ts';
import { measureRoom } from '../layout/room.ts';
import { getHighlighted } from '../list.ts';
import { askForVerdict, findCurrentVerdict, hasSubject } from '../problems.ts';
import { getFocus, isIn, isStarted, readField } from '../state.ts';
import type { Form } from '../state.ts';
import { completesWords } from '../typing/word-offer.ts';
import { findReply, isAnswered } from './question.ts';
import type { Question } from './question.ts';

/** Of a long list of scopes this many are tried first. The rest are tried once the list is open. */
const FIRST_SCOPES = 200;

/** The type that is chosen, or else the one that Enter would choose. */
function findTypeInSight(form: Form): string {
  const chosen = readField(form, FIELD.type);
  if (chosen !== '' || !isIn(form, 'choices') || getFocus(form) !== FIELD.type) return chosen;
  return getHighlighted(showChoices(form))?.value ?? '';
}

function* askGit(form: Form): Generator<Question> {
  const { snapshot } = form.known;
  const { selection, fixup, panel } = form.doc;
  const { refreshes } = form.progress;
  // The first snapshot may have only the staged files, which is enough to write a message. Keys act
  // on a list that has been shown, so none waits for a later one.
  const changes = !snapshot.isComplete && (panel.kind === 'files' || fixup) ? 'field' : undefined;
  if (!snapshot.isComplete || refreshes > 0)
    yield { kind: 'snapshot', key: [refreshes], changes, shown: snapshot };
  if (panel.field === FIELD.reuse)
    yield { kind: 'own-messages', key: [snapshot.head], changes: 'field' };
  if (snapshot.isAmend && snapshot.head)
    yield { kind: 'pushed-to', key: [snapshot.head], commit: snapshot.head };
  if (!snapshot.isComplete) return;
  yield { kind: 'line-counts', key: [snapshot], snapshot };
  if (fixup) {
    const changes = panel.kind === 'commits' ? 'field' : 'form';
    yield { kind: 'fixup-targets', key: [snapshot, selection], changes, snapshot, selection };
  }
}

function* askForDiffs(form: Form): Generator<Question> {
  // Keys wait for open hunks, so those are read even in a window that has no room for them.
  const opened = getOpenHunk(form) !== undefined && findHighlightedFile(form);
  if (opened) yield { ...askForDiff(form, opened), changes: 'field' };
  for (const { file } of listSections(form, measureRoom(form).diff)) yield askForDiff(form, file);
}

function* askForScopes(form: Form): Generator<Question> {
  const { convention } = form.known;
  if (!listFields(convention.style.headerShape).includes(FIELD.scope)) return;
  const type = findTypeInSight(form);
  const ask = (part: 'first' | 'matches' | 'all', filter?: string): Question<'scopes'> => ({
    kind: 'scopes',
    topic: nameScopesTopic(part, type),
    key: [convention, filter],
    most: part === 'all' ? undefined : FIRST_SCOPES,
    type,
    filter,
  });
  const isOpen = isIn(form, 'choices') && getFocus(form) === FIELD.scope;
  yield { ...ask('first'), changes: isOpen ? 'field' : 'form' };
  if (!isOpen || !findScopes(form, type)?.partial) return;
  yield ask('all');
  // While the rest are being tried, those that match the filter go first.
  const { query } = form.doc.panel;
  if (query !== '') yield { ...ask('matches', query), changes: 'field' };
}

function* askLinter(form: Form): Generator<Question> {
  const { convention } = form.known;
  const { answers, fixup } = form.doc;
  const files = listDescribedFiles(form);
  const verdict = findCurrentVerdict(form);
  yield askForVerdict(form);
  if (verdict && hasSubject(form)) yield { kind: 'release', key: [verdict, files], verdict, files };
  if (fixup || form.setup.fixup === 'given') return;
  yield* askForScopes(form);
  yield { kind: 'type-levels', key: [convention, files], files };
  // A rule that has hung on this text would hang again, and hold up the next text too.
  if (convention.mayRequireText && !verdict?.problems.some(({ broken }) => broken)) {
    const key = [convention, answers, isBeingEmptied(form)];
    yield { kind: 'required-texts', key, changes: 'field', answers };
  }
  yield* askForGuesses(form);
}

function* askForGuesses(form: Form): Generator<Question> {
  const { convention } = form.known;
  const { answers, guesses } = form.doc;
  const files = listDescribedFiles(form);
  const fields = Object.keys(guesses);
  if (fields.length > 0) {
    const subject = readField(form, FIELD.subject).trim();
    const type = isGuessed(form, FIELD.type) ? '' : readField(form, FIELD.type);
    // The guessed values are in the key too, since Ctrl-Z may bring back those of an earlier guess.
    const values = fields.map((name) => [name, guesses[name] && readField(form, name)]).join();
    const key = [convention, files, subject, type, values];
    const changes = isIn(form, 'choices') ? 'field' : 'form';
    yield { kind: 'guess', key, changes, files, subject, type };
  }
  if (isPlainSentence(answers, convention) && !awaitsFirstGuess(form, FIELD.type)) {
    const key = [convention, files, answers];
    yield { kind: 'guessed-fix', key, changes: 'form', files, answers };
  }
}

function* askHistory(form: Form): Generator<Question> {
  const { convention, snapshot } = form.known;
  const { selection } = form.doc;
  if (findReply(form, 'convention')?.value.rulesFrom === 'default')
    yield { kind: 'history-offer', key: [] };
  for (const topic of [FIELD.issues, ...Object.keys(convention.fieldOptions)])
    if (topic !== FIELD.type) yield { kind: 'tickets', topic, key: [convention] };
  if (isIn(form, 'text')) {
    yield { kind: 'authors', key: [convention] };
    if (convention.completion && completesWords(getFocus(form)) && snapshot.isComplete)
      yield { kind: 'words', key: [listSelectedFiles(form)], snapshot, selection };
  }
  // While a text is typed no list is in sight, so any ranking will do until one opens.
  for (const question of askForRankings(form))
    if (!isIn(form, 'text') || !findReply(form, question.kind, question.topic)) yield question;
}

function* askForRankings(form: Form): Generator<Question> {
  const [files, subject] = [listDescribedFiles(form), readField(form, FIELD.subject)];
  const key = [form.known.convention, files, subject];
  yield { kind: 'type-ranking', key, files, subject };
  const type = findTypeInSight(form);
  const options = findScopes(form, type);
  if (options)
    yield {
      kind: 'scope-ranking',
      topic: type,
      key: [...key, options.choices.length],
      files,
      subject,
      type,
      options,
    };
}

function* listQuestions(form: Form): Generator<Question> {
  yield { kind: 'convention', key: [], changes: 'field', needsStart: !isStarted(form) };
  if (findReply(form, 'convention')) yield* askLinter(form);
  if (isIn(form, 'retry')) return;
  yield* askGit(form);
  yield* askForDiffs(form);
  if (!isStarted(form)) return;
  yield* askHistory(form);
  if (form.setup.withModel) yield askForProposals(form);
}

/** With `--ai`, the model is asked once. */
export function askForProposals({ known, doc }: Form): Question<'proposals'> {
  return { kind: 'proposals', key: [], snapshot: known.snapshot, selection: doc.selection };
}

/** What the form wants to know and has no reply to. */
export const listOpenQuestions = memoizeLast((form: Form): readonly Question[] =>
  [...listQuestions(form)].filter((question) => !isAnswered(form, question)),
);
