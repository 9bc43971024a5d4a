import manifest from '../../../package.json' with { type: 'json' };
import { print } from '../../system/output.ts';
import { EXIT, Failure, failWithHelp } from '../../system/failure.ts';
import { nearest } from '../../text/nearest.ts';
import { section } from '../../text/section.ts';
import { COMMANDS, COMMIT, isCommandName } from '../options/table.ts';
import type { Command } from '../options/table.ts';

function formatHelp(
  program: string,
  { summary, usage, options, notes }: Command,
  commandList?: string,
): string {
  const listed = Object.entries(options).filter(([, { help }]) => help);
  const indent = listed.some(([, { short }]) => short) ? '    ' : '';
  const rows = listed.map(([name, { short, value = '', help }]) => {
    return [`${short ? `-${short}, ` : indent}--${name} ${value}`.trimEnd(), help] as const;
  });
  const usageLine = ['Usage:', program, rows.length > 0 && '[options]', usage].filter(Boolean);
  const parts = [summary, usageLine.join(' '), section('Options', rows), notes, commandList];
  return parts.filter(Boolean).join('\n\n');
}

/** `cz-ink help`: prints one command's help, or that of `cz-ink` itself with the list of commands. */
export function runHelp(name = 'commit'): number {
  if (isCommandName(name)) print(formatHelp(`cz-ink ${name}`, COMMANDS[name]));
  else if (name === 'commit') {
    const rows = Object.entries(COMMANDS).map(([each, { summary }]) => [each, summary] as const);
    print(formatHelp('cz-ink', COMMIT, section('Commands (see: cz-ink help COMMAND)', rows)));
  } else {
    const problem = `there is no command "${name}".`;
    const [close] = nearest(name, Object.keys(COMMANDS));
    if (!close) throw failWithHelp(problem);
    throw new Failure(`${problem}\nDid you mean:`, { ownCommand: ['help', close] });
  }
  return EXIT.done;
}

/** `cz-ink version` */
export function runVersion(): number {
  print(manifest.version);
  return EXIT.done;
}
