import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listSearchedFolders, PROMPT_CONFIG_NAMES } from '../config/load/config-names.ts';
import { findLinterConfigIn } from '../config/load/locate.ts';
import type { Plan } from '../edits/plan.ts';
import { readText } from '../system/files.ts';
import { readManifest } from '../system/package-managers.ts';
import { formatPathFrom } from '../system/paths.ts';
import { valueAt } from '../text/json.ts';
import type { Project } from './project.ts';

/** The preset that a new config extends. */
export const PRESET = '@commitlint/config-conventional';

/** The text of the config that applies. A new one would hide even one above the repository. */
function readConfig({ lintCall, lintFolder }: Project): string | undefined {
  if (lintCall && (lintCall.configText !== undefined || lintCall.extends.length > 0)) {
    return [...lintCall.extends, lintCall.config && readText(lintCall.config)].join('\n');
  }
  const folder = listSearchedFolders(lintFolder).find(findLinterConfigIn);
  const file = folder && findLinterConfigIn(folder);
  if (!folder || !file) return undefined;
  const isManifest = basename(file) === 'package.json';
  return (
    (isManifest ? JSON.stringify(valueAt(readManifest(folder), 'commitlint')) : readText(file)) ??
    ''
  );
}

/** Plans a commitlint config if there is none, and tells whether the config names the preset. */
export function planCommitlintConfig(project: Project, plan: Plan): boolean {
  const { root, lintFolder } = project;
  const config = readConfig(project);
  if (config !== undefined) return config.includes(PRESET);
  // JSON is the one format that every commitlint loads, whatever the package's type.
  const file = join(lintFolder, '.commitlintrc.json');
  plan.write(file, `{\n  "extends": ["${PRESET}"]\n}\n`, 'a commitlint config');
  const prompt = PROMPT_CONFIG_NAMES.find(
    (name) => name.includes('config.') && existsSync(join(lintFolder, name)),
  );
  if (prompt) {
    plan.notes.push(
      `If ${prompt} has types of its own, list them in a type-enum rule in ${formatPathFrom(root, file)}.`,
    );
  }
  return true;
}
