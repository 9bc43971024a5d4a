import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { retryAsYaml } from '../config/load/yaml.ts';
import { decodeText } from '../text/encoding.ts';
import { describeError, Failure } from '../text/failure.ts';
import { isRecord } from '../text/json.ts';
import { parseJsonWithComments } from '../text/parse-json.ts';
import { findEnvironmentProxy } from './find-proxy.ts';
import { resolveConnection } from './settings.ts';
import type { ModelSettings } from './settings.ts';

function readCzrc(path: string): unknown {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (isRecord(error) && (error.code === 'ENOENT' || error.code === 'ENOTDIR')) return undefined;
    throw new Failure(`${path} cannot be read: ${describeError(error)}`);
  }
  const text = decodeText(bytes, path);
  try {
    return parseJsonWithComments(text, path);
  } catch (failure) {
    return retryAsYaml(text, path, failure);
  }
}

function findFirstText(...values: unknown[]): string | undefined {
  return values.map((value) => (typeof value === 'string' ? value.trim() : '')).find(Boolean);
}

/** The user's own `.czrc` files, the strongest first. */
function listCzrcPaths(): string[] {
  // A relative XDG_CONFIG_HOME is invalid by the specification, and would lead into the repository.
  const folders = [process.env.XDG_CONFIG_HOME ?? '', join(homedir(), '.config'), homedir()];
  return folders.filter((folder) => isAbsolute(folder)).map((folder) => join(folder, '.czrc'));
}

/** Reads the user's own `.czrc` and the environment. No repository has a say, and no code runs. */
export function readModelSettings(): ModelSettings {
  const files = listCzrcPaths().map(readCzrc).filter(isRecord);
  const readSaved = (key: string): unknown[] => files.map((file) => file[key]);
  const readNumber = (key: string, unit: string): number | undefined => {
    const value = readSaved(key).find((each) => each !== undefined);
    if (value === undefined || (typeof value === 'number' && value > 0)) return value;
    throw new Failure(`${key} in your .czrc must be a number of ${unit}, above 0.`);
  };
  const { env } = process;
  const endpoint = findFirstText(...readSaved('apiEndpoint'));
  const settings: ModelSettings = {
    token: findFirstText(env.CZ_OPENAI_TOKEN, env.CZ_OPENAI_API_KEY, ...readSaved('openAIToken')),
    endpoint,
    model: findFirstText(...readSaved('apiModel')),
    proxy:
      findFirstText(...readSaved('apiProxy')) ??
      findEnvironmentProxy(resolveConnection({ endpoint }).url),
    maxDiffLength: readNumber('apiMaxDiffLength', 'characters'),
    timeoutSeconds: readNumber('apiTimeout', 'seconds'),
    extraBody: readSaved('apiExtraBody').find(isRecord),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}
