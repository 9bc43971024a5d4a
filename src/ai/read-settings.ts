import { existsSync } from 'node:fs';
import { listPersonalConfigs } from '../prompt-config/load/config-names.ts';
import { readDataFile } from '../system/data-files.ts';
import { Failure } from '../system/failure.ts';
import { isRecord, valueAt } from '../system/value-at.ts';
import { findEnvironmentProxy } from './find-proxy.ts';
import { resolveConnection } from './settings.ts';
import type { ModelSettings } from './settings.ts';

function findFirstText(...values: unknown[]): string | undefined {
  return values.map((value) => (typeof value === 'string' ? value.trim() : '')).find(Boolean);
}

/** Reads the user's own `.czrc` and the environment. No repository has a say, and no code runs. */
export function readModelSettings(): ModelSettings {
  const files = listPersonalConfigs().filter(existsSync).map(readDataFile);
  const readSaved = (key: string): unknown[] => files.map((file) => valueAt(file, key));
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
