import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { readManifest, readText } from '../git-hooks/project-files.ts';
import { valueAt } from '../text/json.ts';
import { formatPath } from './disk.ts';
import type { Plan } from './plan.ts';
import type { Project } from './project.ts';

/** The preset that a new config extends. */
export const PRESET = '@commitlint/config-conventional';

const CODE = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'];
const CONFIG_FILES = [
  '.commitlintrc',
  ...['json', 'yaml', 'yml', ...CODE].map((ending) => `.commitlintrc.${ending}`),
  ...CODE.map((ending) => `commitlint.config.${ending}`),
];
const PROMPT_FILES = [
  ...['.cz-config.js', '.cz-config.cjs', '.config/cz-config.js'],
  ...CODE.map((ending) => `cz.config.${ending}`),
];

/** The text of the commitlint config in one folder, if it has one. */
export function readCommitlintConfig(folder: string): string | undefined {
  const inline = valueAt(readManifest(folder), 'commitlint');
  if (inline) return JSON.stringify(inline);
  const yaml = /^commitlint:[^]*/m.exec(readText(join(folder, 'package.yaml')) ?? '')?.[0];
  return yaml ?? CONFIG_FILES.map((name) => readText(join(folder, name))).find(Boolean);
}

/** Searches upwards as commitlint does, since a new config would hide one above the repository. */
function findConfig(folder: string): string | undefined {
  const isLast = folder === homedir() || folder === dirname(folder);
  return readCommitlintConfig(folder) ?? (isLast ? undefined : findConfig(dirname(folder)));
}

/** Plans a commitlint config if there is none, and tells whether the config names the preset. */
export function planCommitlintConfig({ root, lintCall, lintFolder }: Project, plan: Plan): boolean {
  if (lintCall && (lintCall.configText !== undefined || lintCall.extends.length > 0)) {
    const named = lintCall.config && readText(lintCall.config);
    return lintCall.extends.includes(PRESET) || Boolean(named?.includes(PRESET));
  }
  const config = findConfig(lintFolder);
  if (config !== undefined) return config.includes(PRESET);
  // JSON is the one format that every commitlint loads, whatever the package's type.
  const file = join(lintFolder, '.commitlintrc.json');
  plan.write(file, `{\n  "extends": ["${PRESET}"]\n}\n`, 'a commitlint config');
  const prompt = PROMPT_FILES.find((name) => existsSync(join(lintFolder, name)));
  if (prompt) {
    plan.notes.push(
      `If ${prompt} has types of its own, list them in a type-enum rule in ${formatPath(root, file)}.`,
    );
  }
  return true;
}
