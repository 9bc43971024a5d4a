import conventional from '@commitlint/config-conventional';
import createPreset from 'conventional-changelog-conventionalcommits';
import type { LoadedConfig } from '../configure-linter.ts';

/** The preset as a config to extend, with its parser at hand and not named as a package. */
export const preset = {
  ...conventional,
  parserPreset: { name: conventional.parserPreset, parserOpts: createPreset },
};

/** The preset as commitlint would load it. */
export function loadPreset(): LoadedConfig {
  const { parser } = createPreset() as { parser: object };
  const { rules, prompt } = conventional;
  return { rules, prompt, plugins: {}, parserPreset: { parserOpts: parser } };
}
