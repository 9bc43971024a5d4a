import { diffArrays } from 'diff';
import { decodeText } from '../system/encoding.ts';
import { splitLines } from './edits/lines.ts';
import type { Edit, Plan, FileSnapshot } from './edits/plan.ts';
import { findPackageFolder } from '../git-hooks/package-folders.ts';
import { formatPathFrom, formatRelativePath } from '../system/paths.ts';
import { formatCommandLine } from '../system/shell.ts';
import { findOwnProgram } from './launcher.ts';
import type { InspectedProject } from './project.ts';

const listLines = (file?: FileSnapshot): string[] =>
  splitLines(file ? decodeText(file.bytes).text : '').map((line) => line.trimEnd());

function describeEdit(root: string, { path, before, after, reasons }: Edit): string {
  const title = `${before ? 'Edit' : 'Create'} ${formatPathFrom(root, path)}: ${reasons.join('; ')}`;
  if (path.endsWith('.gz')) return title;
  // A line that only gains a comma is not worth showing.
  const comparator = (old: string, next: string): boolean => old === next || `${old},` === next;
  const lines = diffArrays(listLines(before), listLines(after), { comparator })
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => value.map((line) => `  ${added ? '+' : '-'} ${line}`.trimEnd()));
  return [title, ...lines].join('\n');
}

/** The plan's steps as text, with every line that it would remove or add. */
export function describeSteps({ root, edits, tasks, alias }: Plan): string {
  return [
    ...edits.map((edit) => describeEdit(root, edit)),
    ...tasks.map(({ words, folder = root, reason }) => {
      const where = folder === root ? '' : ` in ${formatPathFrom(root, folder)}`;
      return `Run ${formatCommandLine(words)}${where}: ${reason}`;
    }),
    ...(alias === undefined ? [] : [`Set the alias git cz\n  + ${alias}`]),
  ].join('\n\n');
}

/** What the plan leaves to the user, as text. */
export function describeNotes({ notes }: Plan): string {
  return ['Left for you:', ...notes.map((note) => note.replaceAll('\n', '\n    '))].join('\n- ');
}

/** The command that opens the form once the plan is applied, from where the user stands. */
export function formatCommitCommand(project: InspectedProject, plan: Plan): string {
  const { root, cwd, manifest, packageManager, packageFolder } = project;
  if (!manifest) return formatCommandLine(findOwnProgram(project, cwd));
  const hasScript = /"commit"\s*:\s*"cz-ink"/.test(plan.read(project.manifestFile) ?? '');
  const words = hasScript
    ? [packageManager.name, 'run', 'commit']
    : [...packageManager.exec, 'cz-ink'];
  const move =
    findPackageFolder(root, cwd) === packageFolder
      ? []
      : [['cd', formatRelativePath(cwd, packageFolder)]];
  return [...move, words].map(formatCommandLine).join(' && ');
}
