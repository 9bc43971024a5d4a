import { existsSync } from 'node:fs';
import { unescape } from 'node:querystring';
import { Failure } from '../system/failure.ts';
import { listPersonalConfigs } from '../prompt-config/load/config-names.ts';
import { readDataFile } from '../system/data-files.ts';
import { isRecord, valueAt } from '../system/value-at.ts';
import { findEnvironmentProxy } from './find-proxy.ts';

/** How to reach the model. Key, endpoint and proxy must be the user's own, never a repository's. */
export interface ModelSettings {
  readonly token?: string;
  readonly endpoint?: string;
  readonly model?: string;
  readonly proxy?: string;
  /** The most characters of the diff to send. A local model's context may hold fewer than the default. */
  readonly maxDiffLength?: number;
  /** The time limit of each try. */
  readonly timeoutSeconds?: number;
  /** Merged into the request; `null` removes a key. */
  readonly extraBody?: Readonly<Record<string, unknown>>;
}

/** Where a request goes. */
export interface ModelConnection {
  readonly url: URL;
  readonly proxy: URL | undefined;
}

const DEFAULT_ENDPOINT = 'https://api.openai.com/v1';

function parseAddress(text: string, setting: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  // The value may hold a password, so it is not repeated.
  throw new Failure(`${setting} must be an address that starts with http:// or https://.`);
}

/** The chat endpoint and the proxy that the settings name. */
export function resolveConnection({ endpoint, proxy }: ModelSettings): ModelConnection {
  const url = parseAddress(endpoint || DEFAULT_ENDPOINT, 'apiEndpoint');
  url.pathname = url.pathname.replace(/(\/chat\/completions)?\/*$/, '/chat/completions');
  if (!proxy) return { url, proxy: undefined };
  return {
    url,
    proxy: parseAddress(proxy.includes('://') ? proxy : `http://${proxy}`, 'apiProxy'),
  };
}

/** Who will get the diff, without credentials. Throws a `Failure` for an unusable address. */
export function describeHost(settings: ModelSettings): string {
  const { url, proxy } = resolveConnection(settings);
  return proxy ? `${url.host} through the proxy ${proxy.host}` : url.host;
}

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

/** The credentials in an address as an authorization header's value; undefined without any. */
export function formatBasicAuth({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  return `Basic ${Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64')}`;
}

/** Puts `***` in place of the key and of any password that has `minLength` characters or more. */
export function maskSecrets(text: string, settings: ModelSettings, minLength = 1): string {
  const { url, proxy } = resolveConnection(settings);
  const token = settings.token ?? '';
  const secrets = [token, encodeURIComponent(token)];
  for (const address of proxy ? [url, proxy] : [url]) {
    const encoded = formatBasicAuth(address)?.replace('Basic ', '') ?? '';
    secrets.push(encoded, address.password, unescape(address.password));
  }
  return secrets
    .filter((secret) => secret.length >= minLength)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}
