// Replays a repository's commit messages under config-conventional. See docs/form.md.
import { execFileSync } from 'node:child_process';
import lint from '@commitlint/lint';
import { createFixContext } from '../src/commitlint/convention/fix-context.ts';
import { resolveConvention } from '../src/commitlint/convention/resolve.ts';
import { checkMessage, readLinted } from '../src/commitlint/verdict/check-message.ts';
import { filterErrors } from '../src/commitlint/verdict/verdict.ts';
import { loadPreset } from '../src/commitlint/load/bundled/preset.ts';
import { configureLinter } from '../src/commitlint/load/configure-linter.ts';
import { findChangedWord, tryEdits } from './messages/harm.ts';

const MAX_EXAMPLES = 5;

function readMessages(repository: string): string[] {
  const log = [
    'log',
    '-z',
    '--no-merges',
    '--no-show-signature',
    '--encoding=UTF-8',
    '--format=%B',
  ];
  const output = execFileSync('git', ['-C', repository, ...log], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return output
    .split('\0')
    .filter((message) => message.trim() !== '')
    .map((message) => message.replaceAll('\r', ''));
}

function report(name: string, harms: readonly string[], total: number): void {
  console.log(`${name}: ${harms.length} of ${total}`);
  for (const harm of harms.slice(0, MAX_EXAMPLES)) console.log(`  ${harm}`);
}

const [repository] = process.argv.slice(2);
if (!repository) throw new Error('Usage: npm run bench:messages -- <git repository>');

const linter = configureLinter({ lint }, loadPreset(), '');
const context = createFixContext(await resolveConvention(linter, {}, () => Promise.resolve()), {});
const messages = readMessages(repository);
const counts = { refused: 0, repaired: 0, changed: 0, edits: 0 };
const changedWords: string[] = [];
const spilledEdits: string[] = [];
for (const message of messages) {
  const quoted = JSON.stringify(message.slice(0, 100));
  const answers = await readLinted(context, message);
  for (const { field, keptOtherBytes } of tryEdits(message, answers, context.style)) {
    counts.edits++;
    if (!keptOtherBytes) spilledEdits.push(`${field} of ${quoted}`);
  }
  const { problems, fixed } = await checkMessage(context, message);
  if (filterErrors(problems).length > 0) {
    counts.refused++;
    if (filterErrors(fixed.problems).length === 0) counts.repaired++;
  }
  if (fixed.text === message.trimEnd()) continue;
  counts.changed++;
  const word = findChangedWord(message, fixed.text, answers);
  if (word !== undefined) changedWords.push(`"${word}" in ${quoted}`);
}

const share = ((100 * counts.repaired) / (counts.refused || 1)).toFixed(1);
console.log(`Messages: ${messages.length}, of which the linter refuses ${counts.refused}`);
console.log(`Refused messages that are repaired: ${counts.repaired} (${share}%)`);
report("Repairs that changed a word's letters beyond its first", changedWords, counts.changed);
report('One-field edits that touched other bytes', spilledEdits, counts.edits);
process.exitCode = changedWords.length + spilledEdits.length > 0 ? 1 : 0;
