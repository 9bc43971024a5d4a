import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseJson, valueAt } from './json.ts';
import type { Plan } from './plan.ts';

/** The preset that a new config extends. */
export const PRESET = '@commitlint/config-conventional';

const CODE = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'];
const CONFIG_FILES = [
  '.commitlintrc',
  ...['json', 'yaml', 'yml', ...CODE].map((ending) => `.commitlintrc.${ending}`),
  ...CODE.map((ending) => `commitlint.config.${ending}`),
];
const PROMPT_FILES = ['.cz-config.js', '.cz-config.cjs', ...CODE.map((end) => `cz.config.${end}`)];

function configIn(plan: Plan, folder: string): string | undefined {
  const path = join(folder, 'package.json');
  const inline = valueAt(parseJson(plan.read(path) ?? '{}', path), 'commitlint');
  if (inline) return JSON.stringify(inline);
  const yaml = /^commitlint:[^]*/m.exec(plan.read(join(folder, 'package.yaml')) ?? '')?.[0];
  return yaml ?? CONFIG_FILES.map((name) => plan.read(join(folder, name))).find(Boolean);
}

/** Searches upwards as commitlint does, since a new config would hide one above the repository. */
function findConfig(plan: Plan, folder: string): string | undefined {
  const isLast = folder === homedir() || folder === dirname(folder);
  return configIn(plan, folder) ?? (isLast ? undefined : findConfig(plan, dirname(folder)));
}

/** Plans a commitlint config if there is none, and tells whether the config names the preset. */
export function planCommitlintConfig(plan: Plan): boolean {
  const config = findConfig(plan, plan.root);
  if (config !== undefined) return config.includes(PRESET);
  // JSON is the one format that every commitlint loads, whatever the package's type.
  plan.write('.commitlintrc.json', `{\n  "extends": ["${PRESET}"]\n}\n`, 'a commitlint config');
  const prompt = PROMPT_FILES.find((name) => existsSync(join(plan.root, name)));
  if (prompt) {
    plan.notes.push(
      `If ${prompt} has types of its own, list them in a type-enum rule in .commitlintrc.json.`,
    );
  }
  return true;
}
