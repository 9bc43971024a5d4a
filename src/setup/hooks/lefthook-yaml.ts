import { insertLines, splitLines } from '../lines.ts';
import type { Hook } from './hook.ts';
import { hasRival, replaceCommitlint } from './script.ts';

const isContent = (line: string): boolean => !/^\s*(?:#|$)/.test(line);
const readIndent = (line = ''): string => /^ */.exec(line)?.[0] ?? '';
const scalar = (text: string): string =>
  /^[\w./]/.test(text) && !/: | #/.test(text) ? text : JSON.stringify(text);

/** The indexes of the lines that are nested under the key at `parent`. */
function below(lines: readonly string[], parent: number): number[] {
  const depth = readIndent(lines[parent]).length;
  const found = [];
  for (const [index, line] of lines.entries()) {
    if (index <= parent || !isContent(line)) continue;
    if (readIndent(line).length <= depth) break;
    found.push(index);
  }
  return found;
}

/** Puts `run` in the place of a plain commitlint command, and makes that command interactive. */
function replaceRun(lines: string[], block: readonly number[], run: string): string | undefined {
  for (const index of block) {
    const parts = /^( *(?:- +)?)run: +(["']?)(.*?)\2((?: +#.*)?\s*)$/.exec(lines[index] ?? '');
    const [, lead = '', , command = '', tail = ''] = parts ?? [];
    if (replaceCommitlint(command, '') !== '') continue;
    const indent = ' '.repeat(lead.length);
    const leaves = (each: number): boolean => !lines[each]?.startsWith(indent);
    const from = block.findLast((each) => each <= index && leaves(each)) ?? index;
    const to = block.find((each) => each > index && leaves(each)) ?? Infinity;
    const sibling = (key: string): number | undefined =>
      block.find(
        (each) => each >= from && each < to && lines[each]?.startsWith(key, indent.length),
      );
    if (sibling('root:') !== undefined) return undefined;
    const edited = lines.with(index, `${lead}run: ${scalar(run)}${tail}`);
    const flag = sibling('interactive:');
    if (flag === undefined) {
      return insertLines(edited.join(''), index + 1, [`${indent}interactive: true`]);
    }
    return edited.with(flag, lines[flag]?.replace(/: *\w+/, ': true') ?? '').join('');
  }
  return undefined;
}

/** A lefthook.yml whose hook runs `run`; undefined for a rival, or for YAML not in block style. */
export function addToLefthookYaml(text: string, hook: Hook, run: string): string | undefined {
  const lines = splitLines(text);
  const content = lines.filter(isContent);
  if (
    content.some(
      (line, index) => /^(?:[{[]|\.\.\.|<<)/.test(line) || (index > 0 && /^---/.test(line)),
    )
  ) {
    return undefined;
  }
  const step = content.map((line) => readIndent(line)).find(Boolean) ?? '  ';
  const settings = [`run: ${scalar(run)}`, 'interactive: true'];
  const nest = (added: readonly string[], indent = step): string[] =>
    added.map((line) => indent + line);
  const command = ['cz-ink:', ...nest(settings)];
  const commands = ['commands:', ...nest(command)];
  const opensBlock = (index: number): boolean => /^[^:]+:\s*(?:#.*\s*)?$/.test(lines[index] ?? '');

  const top = lines.findIndex((line) => new RegExp(`^["']?${hook.name}["']? *:`).test(line));
  if (top < 0) {
    const gap = lines.at(-1)?.trim() ? [''] : [];
    return insertLines(text, lines.length, [...gap, `${hook.name}:`, ...nest(commands)]);
  }
  if (!opensBlock(top)) return undefined;
  const block = below(lines, top);
  const blockText = block.map((index) => lines[index]).join('');
  if (hasRival(blockText, hook)) return replaceRun(lines, block, run);
  // A key of ours would hide the one that a merge brings in, or repeat one that is there.
  if (/^ *(?:<<|cz-ink):/m.test(blockText)) return undefined;

  const indent = readIndent(lines[block[0] ?? -1]) || step;
  const list = block.find((index) =>
    new RegExp(`^${indent}["']?commands\\b`).test(lines[index] ?? ''),
  );
  if (list === undefined) return insertLines(text, top + 1, nest(commands, indent));
  if (!opensBlock(list)) return undefined;
  const inner = readIndent(lines[below(lines, list)[0] ?? -1]) || indent + step;
  return insertLines(text, list + 1, nest(command, inner));
}
