import { unescape } from 'node:querystring';
import { resolveConnection } from './settings.ts';
import type { ModelSettings } from './settings.ts';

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
