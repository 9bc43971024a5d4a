// Goes through a script as a shell would, keeping track of its variables and its working folder.
// Nothing is run, so both sides of an `if` count, and a function counts where it is defined.
import { resolve } from 'node:path';
import type { SyntaxNode, Word } from 'unbash';
import { expandArguments, expandWord, UNKNOWN } from './expand.ts';
import type { Argument, ShellState } from './expand.ts';
import { listChildren, listWords, parseShell } from './shell.ts';

/** A command that a script may run. */
export interface TracedCommand<State> {
  /** Its program and arguments, with variables filled in. */
  readonly args: readonly Argument[];
  /** Where it is written. Empty inside `$(…)`, where the script uses the command's output. */
  readonly words: readonly Word[];
  /** The shell at that command. It changes as the trace goes on. */
  readonly state: State;
}

/** A shell that starts as a copy of another, and whose changes stay its own. */
export function startSubshell<State extends ShellState>(state: State): State {
  return { ...state, variables: new Map(state.variables) };
}

function changeFolder([name, ...args]: readonly string[], state: ShellState): void {
  const path = args.find((value) => !/^-./.test(value));
  const goesBack = name === 'popd' || path === '-';
  const next = goesBack ? state.variables.get('OLDPWD') : path;
  state.variables.set('OLDPWD', state.folder);
  if (next !== undefined && !next.includes(UNKNOWN)) state.folder = resolve(state.folder, next);
}

/** Gives each command of a script but `cd` and its like, in order, and updates `start` as it goes. */
export function traceScript<State extends ShellState>(
  text: string,
  start: State,
): Iterable<TracedCommand<State>> {
  function* trace(
    node: SyntaxNode,
    state: State,
    isCaptured: boolean,
  ): Iterable<TracedCommand<State>> {
    const captures = node.type === 'CommandExpansion' || node.type === 'ProcessSubstitution';
    const inner = captures || node.type === 'Subshell' ? startSubshell(state) : state;
    for (const child of listChildren(node)) yield* trace(child, inner, isCaptured || captures);

    if (node.type === 'Assignment') {
      const { name, value, append } = node;
      state.variables.set(
        name,
        value.type === 'Word' && !append ? expandWord(value, state) : UNKNOWN,
      );
    } else if (node.type === 'Command') {
      const words = listWords(node);
      const args = words.flatMap((word) => expandArguments(word, state));
      const values = args.map(({ value }) => value);
      if (/^(?:cd|pushd|popd)$/.test(values[0] ?? '')) changeFolder(values, state);
      else yield { args, words: isCaptured ? [] : words, state };
    }
  }
  return trace(parseShell(text), start, false);
}
