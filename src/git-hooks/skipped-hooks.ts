/** The variables with which each hook manager is turned off, and their values for that. */
const SWITCHES = { HUSKY: /^0$/, LEFTHOOK: /^(?:0|false)$/, SKIP_SIMPLE_GIT_HOOKS: /^1$/ };

/** Says so where git's hooks will not check a commit. `verify` is false under `--no-verify`. */
export function describeSkippedHooks(verify: boolean): string | undefined {
  const name = Object.entries(SWITCHES).find(([name, off]) =>
    off.test(process.env[name] ?? ''),
  )?.[0];
  const cause = verify ? name && `${name}=${process.env[name]}` : '--no-verify';
  return cause && `git's hooks will be skipped (${cause}).`;
}
