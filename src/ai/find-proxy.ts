import { getProxyForUrl } from 'proxy-from-env';
import { Failure } from '../system/failure.ts';

const THIS_MACHINE = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Whether NO_PROXY names a domain above the host. For curl and git, `a.com` covers `api.a.com`. */
function isDomainExempt({ protocol, hostname, port }: URL): boolean {
  const labels = hostname.split('.');
  const isAddress = /^[\d.]+$/.test(hostname);
  const domains = isAddress ? [] : labels.slice(1).map((_, at) => labels.slice(at + 1).join('.'));
  return domains
    .filter(Boolean)
    .some((domain) => !getProxyForUrl(`${protocol}//${domain}:${port}`));
}

/** The proxy that HTTPS_PROXY, HTTP_PROXY, ALL_PROXY and NO_PROXY, in either case, give an address. */
export function findEnvironmentProxy(url: URL): string | undefined {
  // A proxy that is meant for the internet cannot reach this machine, and should not get the diff.
  if (THIS_MACHINE.test(url.hostname)) return undefined;
  const proxy = getProxyForUrl(url.href);
  if (!proxy || isDomainExempt(url)) return undefined;
  const variable = Object.keys(process.env).find(
    (name) => /^(https?|all)_proxy$/i.test(name) && process.env[name] === proxy,
  );
  // No variable holds the result if the library has put the endpoint's scheme before a bare
  // `host:port`. curl and git take that for a plain http proxy.
  if (variable === undefined) return proxy.replace(/^https:/, 'http:');
  if (/^https?:\/\//i.test(proxy)) return proxy;
  throw new Failure(`${variable} must be an address that starts with http:// or https://.`);
}
