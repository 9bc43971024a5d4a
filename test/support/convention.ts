import lint from '@commitlint/lint';
import { createFixContext } from '../../src/convention/fix-context.ts';
import { resolveConvention } from '../../src/convention/resolve.ts';
import { checkMessage } from '../../src/lint/check.ts';
import { loadPreset } from '../../src/worker/bundled/preset.ts';
import { createLinter } from '../../src/worker/linter.ts';

/**
 * The real commitlint with config-conventional, in this process. `rules` are added to the preset's,
 * `parser` replaces its parser's options, and `plugin` holds the functions of more rules.
 */
export async function createContext({ rules, parser, plugin, prompt = {} } = {}) {
  const preset = loadPreset();
  const config = {
    ...preset,
    rules: { ...preset.rules, ...rules },
    plugins: plugin ? { local: { rules: plugin } } : {},
    ...(parser && { parserPreset: { parserOpts: parser } }),
  };
  const resolved = await resolveConvention(
    createLinter({ lint }, config, ''),
    prompt,
    async () => undefined,
  );
  return createFixContext(resolved, {});
}

/** What `cz-ink check --fix` prints for a message. */
export async function fix(message, config) {
  return (await checkMessage(await createContext(config), `${message}\n`)).fixed.text;
}
