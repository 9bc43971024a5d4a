import { join } from 'node:path';
import { stringAt } from '../../text/json.ts';
import type { HookScript } from '../follow-script.ts';
import { parseData, readManifest, readText } from '../project-files.ts';
import { findModuleEntry } from '../module-entry.ts';
import type { HookReader } from '../reader.ts';

/** The files that husky 4 reads, apart from package.json. */
export const HUSKY_4_FILES: readonly string[] = [
  ...['', '.json', '.yaml', '.yml', '.js', '.cjs'].map((ending) => `.huskyrc${ending}`),
  'husky.config.js',
  'husky.config.cjs',
];

/** The command that the husky 4 config of a package has for a hook. It runs in that package. */
export async function readHusky4Script(
  folder: string,
  hookName: string,
): Promise<HookScript | undefined> {
  const inline = stringAt(readManifest(folder), 'husky', 'hooks', hookName);
  if (inline) return { file: join(folder, 'package.json'), text: inline, folder };
  for (const file of HUSKY_4_FILES.map((name) => join(folder, name))) {
    const config = readText(file);
    if (!config?.includes(hookName)) continue;
    const text = /\.c?js$/.test(file)
      ? findModuleEntry(config, hookName)?.script
      : stringAt(await parseData(config, file), 'hooks', hookName);
    if (text) return { file, text, folder };
  }
  return undefined;
}

/** husky 1 to 4, which keep one command for each hook in a config. */
export const husky4Reader: HookReader = {
  isCalledBy: (installed) => /^# husky\s*$/m.test(installed),
  async listScripts({ packageFolders }, hookName) {
    const scripts = packageFolders.map((folder) => readHusky4Script(folder, hookName));
    return (await Promise.all(scripts)).filter((script) => script !== undefined);
  },
};
