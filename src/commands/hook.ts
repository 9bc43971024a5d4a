import { parseSimpleOptions } from '../options/simple.ts';
import { Failure } from '../text/failure.ts';

/** `cz-ink hook`: runs as one of git's hooks. */
export async function run(args: readonly string[]): Promise<number> {
  const { has, config, words } = parseSimpleOptions('hook', args, ['tty'], 4);
  const [name, file, source] = words;
  if (name !== 'commit-msg' && name !== 'prepare-commit-msg') {
    throw new Failure('hook takes commit-msg or prepare-commit-msg.\nSee: cz-ink --help');
  }
  if (!file)
    throw new Failure(
      `the ${name} hook needs git's message file.\nWrite: cz-ink hook ${name} "$1"`,
    );
  const call = { file, config, tty: has('tty') };
  if (name === 'commit-msg') return (await import('./commit-msg.ts')).run(call);
  return (await import('./prepare-commit-msg.ts')).run(call, source);
}
