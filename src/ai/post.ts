import { once } from 'node:events';
import http from 'node:http';
import type { Agent, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { checkServerIdentity } from 'node:tls';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { Failure } from '../system/failure.ts';
import { readStream } from '../system/files.ts';
import { formatBasicAuth } from './settings.ts';
import type { ModelConnection } from './settings.ts';

/** A server's whole answer. */
export interface ServerReply {
  readonly status: number;
  readonly body: string;
}

const MAX_REPLY_BYTES = 2 * 1024 * 1024;

/** The host's name or address, without the brackets that a URL puts around IPv6. */
const getHostName = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

function createProxyAgent(url: URL, proxy: URL, signal: AbortSignal): Agent {
  // Under DEBUG=* the agents print the proxy's address, so the password goes in a header.
  const credentials = formatBasicAuth(proxy);
  const options = {
    headers: credentials ? { 'Proxy-Authorization': credentials } : {},
    servername: isIP(getHostName(proxy)) ? undefined : proxy.hostname,
    signal,
  };
  return url.protocol === 'https:'
    ? new HttpsProxyAgent(proxy.origin, options)
    : new HttpProxyAgent(proxy.origin, options);
}

/** Sends one POST and reads a reply of bounded size. It follows no redirect. */
export async function post(
  { url, proxy }: ModelConnection,
  headers: OutgoingHttpHeaders,
  body: string,
  signal: AbortSignal,
): Promise<ServerReply> {
  const request = (url.protocol === 'https:' ? https : http).request(
    url.origin + url.pathname + url.search,
    {
      method: 'POST',
      headers: { ...headers, 'content-length': Buffer.byteLength(body) },
      signal,
      agent: proxy ? createProxyAgent(url, proxy, signal) : false,
      // In a tunnel to an IP address, the agent would check the certificate against the proxy's name.
      checkServerIdentity: (_, certificate) => checkServerIdentity(getHostName(url), certificate),
    },
  );
  if (proxy) {
    request.on('proxyConnect', ({ statusCode = 200 }: { statusCode?: number }) => {
      if (statusCode === 200) return;
      // The agent would go on to present the proxy's refusal as the server's reply.
      const advice = 'Check apiProxy, or the proxy variables.';
      const refusal = `The proxy ${proxy.host} refused the request (${statusCode}). ${advice}`;
      request.emit('error', new Failure(refusal));
    });
  }
  // Once the reply has begun, its own stream reports an error.
  request.on('error', () => undefined);
  // Under DEBUG=* an agent prints what was written before it had a socket, the key included.
  request.once('socket', () => request.end(body));
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const bytes = await readStream(response, MAX_REPLY_BYTES).finally(() => request.destroy());
  if (bytes.length > MAX_REPLY_BYTES) throw new Failure(`${url.host} sent a reply of over 2 MB.`);
  return { status: response.statusCode ?? 0, body: bytes.toString() };
}
