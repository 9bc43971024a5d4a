// The build gives this to the bundled @commitlint/load in place of @commitlint/resolve-extends.
// commitlint looks for plugins and its preset beside itself, and a bundle has nothing beside it.
import { createRequire } from 'node:module';
import resolveExtends, {
  resolveFromSilent,
  resolveGlobalSilent,
} from '@commitlint/resolve-extends';
import type { UserConfig } from '@commitlint/types';
import { importDefault, PRESET_NAME } from '../commitlint.ts';
import { preset } from './preset.ts';

export * from '@commitlint/resolve-extends';

function find(name: string, folder = process.cwd()): string {
  const found =
    resolveFromSilent(name, folder) ?? (name === PRESET_NAME ? name : resolveGlobalSilent(name));
  if (found) return found;
  throw Object.assign(new Error(`Cannot find module "${name}"`), { code: 'MODULE_NOT_FOUND' });
}

function pluginPackage(name: string): string {
  const [, scope = '', rest = ''] = /^(?:(@[^/]+)\/?)?(.*)$/.exec(name) ?? [];
  const full = /^commitlint-plugin(-|$)/.test(rest)
    ? rest
    : ['commitlint-plugin', rest].filter(Boolean).join('-');
  return scope ? `${scope}/${full}` : full;
}

async function loadExtended(path: string): Promise<unknown> {
  if (path === PRESET_NAME) return preset;
  if (path.endsWith('.json')) return createRequire(path)(path) as unknown;
  return await importDefault(path);
}

export default async function resolveFromProject(
  config: UserConfig,
  context: { cwd?: string },
): Promise<unknown> {
  const extended = await resolveExtends(config, {
    ...context,
    resolve: (name, from) => find(name, from?.cwd),
    dynamicImport: <T>(path: string) => loadExtended(path) as Promise<T>,
  });
  const plugins = [...new Set(extended.plugins ?? [])].map(async (plugin) =>
    typeof plugin === 'string' ? importDefault(find(pluginPackage(plugin), context.cwd)) : plugin,
  );
  return { ...extended, plugins: await Promise.all(plugins) };
}
