import { CodeActionKind } from 'vscode-languageserver';
import type { CodeAction, Diagnostic, TextEdit } from 'vscode-languageserver';
import { isPlainSentence } from '../commitlint/convention/sentence.ts';
import { filterErrors } from '../commitlint/verdict/verdict.ts';
import type { Answers } from '../message/answers.ts';
import { BELOW_HEADER } from '../message/fields.ts';
import { splitFirstLine } from '../text/lines.ts';
import { analyze } from './diagnostics.ts';
import type { Analysis } from './diagnostics.ts';
import { listEdits } from './document.ts';
import type { MessageContext } from './session.ts';

/** A fix, and the diagnostics that it answers. */
interface FixOffer {
  readonly label: string;
  readonly answers: Answers;
  readonly diagnostics: Diagnostic[];
  /** Whether it needs no guess, so that an editor may apply it without asking. */
  readonly isSafe: boolean;
}

/** The header's fields share one fix, so it answers all their problems. */
function listDiagnostics({ findings }: Analysis, field: string): Diagnostic[] {
  const group = (name: string): string => (BELOW_HEADER.includes(name) ? name : 'header');
  return findings
    .filter(({ cause }) => 'level' in cause && group(cause.field) === group(field))
    .map(({ diagnostic }) => diagnostic);
}

async function listOffers(context: MessageContext): Promise<FixOffer[]> {
  const analysis = await analyze(context);
  const { answers, verdict, findings } = analysis;
  const offers = verdict.fixes.map((fix): FixOffer => ({
    ...fix,
    diagnostics: listDiagnostics(analysis, fix.field),
    isSafe: true,
  }));
  for (const { cause, diagnostic } of findings) {
    if ('fix' in cause && cause.fix)
      offers.push({ ...cause.fix, diagnostics: [diagnostic], isSafe: false });
  }
  const isRefused = filterErrors(verdict.problems).length > 0;
  if (!isRefused || !isPlainSentence(answers, context.convention)) return offers;
  const staged = await context.readStaged();
  const guess = await context.suggester?.guessFix(staged, answers, context.cleanupOptions);
  if (!guess) return offers;
  const diagnostics = listDiagnostics(analysis, 'header');
  return [...offers, { label: 'a guess', answers: guess.answers, diagnostics, isSafe: false }];
}

/** Every fix of the message. A message is short, so the cursor's place does not narrow them. */
export async function listCodeActions(context: MessageContext, uri: string): Promise<CodeAction[]> {
  const { linter, file, cleanupOptions } = context;
  if (file.text === '') return [];
  const actions = new Map<string, CodeAction>();
  for (const { label, answers, diagnostics, isSafe } of await listOffers(context)) {
    const { text } = await linter.judge(answers, cleanupOptions);
    const edits = listEdits(file, text);
    if (edits.length === 0 || actions.has(text)) continue;
    const [header] = splitFirstLine(text);
    const changesHeader = header !== file.lines[0]?.text.trimEnd();
    actions.set(text, {
      title: changesHeader
        ? `Change to "${header}"${isSafe ? '' : ` (${label})`}`
        : label.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()),
      kind: CodeActionKind.QuickFix,
      diagnostics,
      isPreferred: isSafe,
      edit: { changes: { [uri]: edits } },
    });
  }
  return [...actions.values()];
}

/** The edits of all the safe fixes. */
export async function formatMessage(context: MessageContext): Promise<TextEdit[]> {
  const { linter, file, cleanupOptions } = context;
  if (file.text === '') return [];
  const answers = await linter.read(file.text, cleanupOptions);
  return listEdits(file, (await linter.fixAll(answers, cleanupOptions)).text);
}
