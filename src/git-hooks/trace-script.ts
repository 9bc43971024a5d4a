// Goes through a script as a shell would, keeping track of its variables and its working folder.
// Nothing is run, so both sides of an `if` count, and a function counts where it is defined.
import { resolve } from 'node:path';
import type { SyntaxNode, Word } from 'unbash';
import { expandArguments, expandWord, UNKNOWN } from './expand.ts';
import type { Argument, ShellState } from './expand.ts';
import { listChildren, listWords } from './shell.ts';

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

/** Gives each command below a node but `cd` and its like, in order, and updates `state` as it goes. */
export function* traceCommands<State extends ShellState>(
  node: SyntaxNode,
  state: State,
  isCaptured = false,
): Iterable<TracedCommand<State>> {
  const captures = node.type === 'CommandExpansion' || node.type === 'ProcessSubstitution';
  const inner = captures || node.type === 'Subshell' ? startSubshell(state) : state;
  for (const child of listChildren(node))
    yield* traceCommands(child, inner, isCaptured || captures);

  if (node.type === 'Assignment') {
    const { name, value, append } = node;
    const isKnown = value.type === 'Word' && !append;
    state.variables.set(name, isKnown ? expandWord(value, state) : UNKNOWN);
  } else if (node.type === 'Command') {
    const words = listWords(node);
    const args = words.flatMap((word) => expandArguments(word, state));
    const values = args.map(({ value }) => value);
    if (/^(?:cd|pushd|popd)$/.test(values[0] ?? '')) changeFolder(values, state);
    else yield { args, words: isCaptured ? [] : words, state };
  }
}
