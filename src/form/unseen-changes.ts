// A key may wait while replies change the form. It must not commit what was never on the screen.
import { describeDifference } from '../changes/difference.ts';
import { AS_STAGED } from '../changes/selection.ts';
import { compose } from '../message/compose.ts';
import { FIELD } from '../message/fields.ts';
import { findFixupTarget, getMessage } from './fixup.ts';
import { nameCommitKey } from './kept-keys.ts';
import type { Key } from './key.ts';
import { findReply } from './questions/question.ts';
import { isStarted, readField, withView } from './state.ts';
import type { Form } from './state.ts';
import { isCommitKey } from './submit.ts';

/** Ends the notice that says why a commit was held back with the key that tries again. */
export function adviseToCheck(form: Form, notice: string | undefined, continues = false): Form {
  const advice = `Check the form, then press ${continues ? 'Ctrl-Y' : nameCommitKey(form)}.`;
  return withView({ ...form, request: undefined }, { notice: `${notice} ${advice}` });
}

function describeUnseenGuess(seen: Form, now: Form): string | undefined {
  if (now.doc.fixup) {
    // The one commit that wrote the changed lines is no guess: `--fixup --yes` takes it too.
    const id = findFixupTarget(now)?.id;
    const unguessed = [now.doc.fixup.target, findReply(now, 'fixup-targets')?.value.sure?.id];
    const isKnown = unguessed.includes(id) || findFixupTarget(seen)?.id === id;
    return isKnown ? undefined : 'The commit to fix up was still being guessed.';
  }
  // Keys that were echoed before the convention was known may have been misread as a sentence.
  const guessed = findReply(now, 'guessed-fix')?.value
    ? [FIELD.type, FIELD.scope]
    : Object.keys({ ...(isStarted(seen) && seen.doc.guesses), ...now.doc.guesses });
  const field = guessed.find((name) => readField(seen, name) !== readField(now, name));
  return field && `The ${field} was still being guessed.`;
}

const composeText = (form: Form): string =>
  compose(getMessage(form), form.known.convention.style, form.setup.cleanupOptions);

function describeUnseenConfig(seen: Form, now: Form): string | undefined {
  const isReloaded = isStarted(seen) && seen.known.convention !== now.known.convention;
  return isReloaded && composeText(seen) !== composeText(now)
    ? 'The config has changed.'
    : undefined;
}

function describeUnseenFiles({ known: { snapshot }, doc }: Form, now: Form): string | undefined {
  if (snapshot === now.known.snapshot) return undefined;
  // Marks that were echoed on a part of the list have been made again on all of it.
  return describeDifference(
    snapshot,
    now.known.snapshot,
    snapshot.isComplete ? doc.selection : AS_STAGED,
  );
}

/**
 * Takes back the commit that a key has asked for, if it differs from what was on the screen in `seen`.
 * What the user's own keys chose does not count, and neither does a text that the rules require.
 */
export function holdUnseenCommit(before: Form, pressed: Form, key: Key, seen: Form): Form {
  const asks = pressed.request?.kind === 'commit';
  if (!asks && !isCommitKey(key)) return pressed;
  const notice =
    describeUnseenFiles(seen, pressed) ??
    (asks
      ? (describeUnseenGuess(seen, pressed) ?? describeUnseenConfig(seen, pressed))
      : undefined);
  const continues = key.kind === 'key' && key.name === 'commit-and-continue';
  return notice ? adviseToCheck(asks ? pressed : before, notice, continues) : pressed;
}
