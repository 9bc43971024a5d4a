import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { readDataFile } from '../../system/data-files.ts';
import { describeError, Failure, isFailure } from '../../system/failure.ts';
import { isRecord } from '../../system/value-at.ts';
import { findFirstError } from './first-error.ts';
import { findMainWorktreeCopy } from './main-worktree.ts';

async function runJavaScript(path: string): Promise<unknown> {
  // An explorer would also search for cosmiconfig's own settings, and run those.
  const { defaultLoaders } = await import('cosmiconfig');
  const exported: unknown = await defaultLoaders['.js'](path, '');
  return isRecord(exported) && exported.__esModule ? exported.default : exported;
}

async function runTypeScript(path: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  return createJiti(path).import(path, { default: true });
}

async function load(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new Failure(`${path} does not exist.\nCheck the config's path.`);
  const language = /^\.[cm]?([jt]s)$/.exec(extname(path))?.[1];
  if (language === undefined) return readDataFile(path) ?? {};
  const exported = await (language === 'ts' ? runTypeScript : runJavaScript)(resolve(path));
  return typeof exported === 'function' ? (exported as () => unknown)() : exported;
}

/** The cause alone: no stack of requiring files, and no piece of a JSON file that it read. */
function describeCause(error: unknown): string {
  return describeError(error)
    .replace(/\nRequire stack:[^]*/, '')
    .replace(/Unexpected token [^]* is not valid JSON/, 'not valid JSON')
    .replace(/\bsk-[\w-]{8,}/g, 'sk-…')
    .replace(/\s*\n\s*/g, ' ');
}

/** Loads one config: code that exports an object, a function or a promise, or JSON, or YAML. */
export async function loadConfigFile(path: string): Promise<unknown> {
  try {
    return await load(path);
  } catch (error) {
    if (isFailure(error)) throw error;
    const copy = findMainWorktreeCopy(path, error);
    if (copy) return loadConfigFile(copy);
    const cause = describeCause(await findFirstError(path, error));
    throw new Failure(`${path} could not be loaded: ${cause}`, { cause: error });
  }
}
