import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { LintCall } from '../git-hooks/lint-call.ts';
import { findPackageFolder, listPackagesBelow, readText } from '../git-hooks/project-files.ts';
import { readCommitlintConfig } from './commitlint-config.ts';

const COMMIT_TOOLS =
  /"(?:cz-ink|@commitlint\/cli|commitlint|commitizen|husky|simple-git-hooks)"\s*:/;

/**
 * The folder of the package that init sets up. That is the one that the hook lints in, else the one
 * that holds the commitlint config, else the root's, else the one with the commit tools.
 */
export function choosePackageFolder(root: string, cwd: string, call: LintCall | undefined): string {
  const named = call?.folder === root ? (call.packageFolder ?? root) : call?.folder;
  const fromHook = named && findPackageFolder(root, named);
  if (fromHook) return fromHook;

  const here = findPackageFolder(root, cwd);
  const chooseBelow = (isWanted: (folder: string) => boolean): string | undefined => {
    if (here && isWanted(here)) return here;
    const found = listPackagesBelow(root, 2).filter(isWanted);
    return found.length === 1 ? found[0] : undefined;
  };
  const hasConfig = (folder: string): boolean => readCommitlintConfig(folder) !== undefined;
  const withConfig = call || hasConfig(root) ? undefined : chooseBelow(hasConfig);
  if (withConfig) return withConfig;
  if (existsSync(join(root, 'package.json'))) return root;
  return (
    here ??
    chooseBelow((folder) => COMMIT_TOOLS.test(readText(join(folder, 'package.json')) ?? '')) ??
    root
  );
}
