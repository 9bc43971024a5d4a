import lint from '@commitlint/lint';
import load from '@commitlint/load';
import manifest from '@commitlint/load/package.json' with { type: 'json' };
import { PRESET_NAME } from '../commitlint.ts';
import type { Commitlint } from '../commitlint.ts';

export { loadPreset } from './preset.ts';

/** The commitlint for projects that have none. */
export const bundledCommitlint: Commitlint = {
  load,
  lint,
  version: manifest.version,
  bundled: true,
  findPreset: () => PRESET_NAME,
};
