import { quoteWord } from '../text/shell.ts';
import { formatPath, formatRelativePath, isInside } from './disk.ts';
import { formatLauncher } from './launcher.ts';
import { splitLines } from './lines.ts';
import { decodeSnapshot } from './plan.ts';
import { Plan } from './plan.ts';
import type { Edit } from './plan.ts';
import type { Project } from './project.ts';

/** The lines that go and come. A line that only gains a comma is not worth showing. */
function listChangedLines(before: string, after: string): string[] {
  const old = splitLines(before).map((line) => line.trimEnd());
  const next = splitLines(after).map((line) => line.trimEnd());
  const same = (a = '', b = ''): boolean => a === b || `${a},` === b;
  const shown: string[] = [];
  let from = 0;
  for (const line of old) {
    const found = next.findIndex((each, index) => index >= from && same(line, each));
    if (found < 0) {
      shown.push(`- ${line}`);
    } else {
      shown.push(...next.slice(from, found).map((each) => `+ ${each}`));
      from = found + 1;
    }
  }
  return [...shown, ...next.slice(from).map((each) => `+ ${each}`)];
}

function describeEdit(root: string, { path, before, after, reasons }: Edit): string {
  const title = `${before ? 'Edit' : 'Create'} ${formatPath(root, path)}: ${reasons.join('; ')}`;
  if (path.endsWith('.gz')) return title;
  const lines = listChangedLines(before ? decodeSnapshot(before) : '', decodeSnapshot(after));
  return [title, ...lines.map((line) => `  ${line}`.trimEnd())].join('\n');
}

/** The plan's steps as text, with every line that it would remove or add. */
export function describeSteps(plan: Plan): string {
  return [
    ...plan.edits.map((edit) => describeEdit(plan.root, edit)),
    ...plan.tasks.map(({ words, folder = plan.root, reason }) => {
      const where = folder === plan.root ? '' : ` in ${formatPath(plan.root, folder)}`;
      return `Run ${words.join(' ')}${where}: ${reason}`;
    }),
    ...(plan.alias === undefined ? [] : [`Set the alias git cz\n  + ${plan.alias}`]),
  ].join('\n\n');
}

/** What the plan leaves to the user, as text. */
export function describeNotes({ notes }: Plan): string {
  return ['Left for you:', ...notes.map((note) => `- ${note.replaceAll('\n', '\n    ')}`)].join(
    '\n',
  );
}

/** How to open the form once the plan is applied, from the folder `cwd`. */
export function describeUse(project: Project, plan: Plan, cwd: string): string {
  const { manifest, manager, packageFolder } = project;
  if (!manifest) return `To write a commit message, run: ${formatLauncher(project, cwd)}`;
  const move = isInside(packageFolder, cwd)
    ? ''
    : `cd ${quoteWord(formatRelativePath(cwd, packageFolder))} && `;
  const hasScript = /"commit"\s*:\s*"cz-ink"/.test(plan.read(project.manifestFile) ?? '');
  const command = hasScript ? `${manager.install[0]} run commit` : `${manager.exec} cz-ink`;
  return `To write a commit message, run: ${move}${command}`;
}
