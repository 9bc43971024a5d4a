import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { retryAsYaml } from '../runtime/yaml.ts';
import { decodeText } from '../text/encoding.ts';
import { describeError, Failure } from '../text/failure.ts';
import { isRecord, parseJsonWithComments } from '../text/json.ts';

/** The settings of `--ai` that only the user may make. */
export interface ModelSettings {
  token?: string;
  endpoint?: string;
  model?: string;
  proxy?: string;
  extraBody?: Record<string, unknown>;
}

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

function firstText(...values: unknown[]): string | undefined {
  return values.map((value) => (typeof value === 'string' ? value.trim() : '')).find(Boolean);
}

/** Reads the user's own `.czrc` and the environment. No repository has a say, and no code runs. */
export function readModelSettings(): ModelSettings {
  const files = [join(homedir(), '.config', '.czrc'), join(homedir(), '.czrc')]
    .map(readCzrc)
    .filter(isRecord);
  const saved = (key: string): unknown[] => files.map((file) => file[key]);
  const { env } = process;
  const endpoint = firstText(...saved('apiEndpoint'));
  // A proxy that is meant for the internet cannot reach this machine, and should not get the diff.
  const local = /^\w+:\/\/([^/@]*@)?(localhost|127(\.\d+){3}|\[::1\])(:|\/|$)/i.test(
    endpoint ?? '',
  );
  const proxies = local ? [] : [env.https_proxy, env.all_proxy, env.ALL_PROXY, env.http_proxy];
  const settings: ModelSettings = {
    token: firstText(env.CZ_OPENAI_TOKEN, env.CZ_OPENAI_API_KEY, ...saved('openAIToken')),
    endpoint,
    model: firstText(...saved('apiModel')),
    proxy: firstText(...saved('apiProxy'), ...proxies),
    extraBody: saved('apiExtraBody').find(isRecord),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}
