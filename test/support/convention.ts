import lint from '@commitlint/lint';
import { createFixContext } from '../../src/commitlint/convention/fix-context.ts';
import { resolveConvention } from '../../src/commitlint/convention/resolve.ts';
import { checkMessage } from '../../src/commitlint/verdict/check-message.ts';
import { loadPreset } from '../../src/commitlint/load/bundled/preset.ts';
import { configureLinter } from '../../src/commitlint/load/configure-linter.ts';

/**
 * Resolves a convention with the real commitlint, in this process. `rules` are added to those of
 * config-conventional, or stand alone if `preset` is false. `parser` replaces the parser's options,
 * `plugin` holds the functions of more rules, and `source` stands for the config file's text.
 */
export function resolveConfig({
  rules,
  parser,
  plugin,
  prompt = {},
  preset = true,
  source = '',
} = {}) {
  const base = preset ? loadPreset() : {};
  const config = {
    ...base,
    rules: { ...base.rules, ...rules },
    plugins: plugin ? { local: { rules: plugin } } : {},
    ...(parser && { parserPreset: { parserOpts: parser } }),
  };
  return resolveConvention(
    configureLinter({ lint }, config, source),
    prompt,
    async () => undefined,
  );
}

/** What linting and fixing need, for a config as `resolveConfig` takes it. */
export async function createContext(config) {
  return createFixContext(await resolveConfig(config), {});
}

/** A config with one plugin's rule, set to `value`. */
export const withRule = (rule, more = {}, value = undefined) => ({
  ...more,
  plugin: { team: rule },
  rules: { ...more.rules, team: [2, 'always', value] },
});

/** A config with a header pattern, whose groups have these space-separated names. */
export const withPattern = (headerPattern, names, more = {}) => ({
  ...more,
  parser: { headerPattern, headerCorrespondence: names.split(' ') },
});

/** What `cz-ink check --fix` prints for a message. */
export async function fix(message, config) {
  return (await checkMessage(await createContext(config), `${message}\n`)).fixed.text;
}
