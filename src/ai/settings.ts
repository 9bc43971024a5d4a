import { Failure } from '../system/failure.ts';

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
