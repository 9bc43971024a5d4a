import { once } from 'node:events';
import http from 'node:http';
import type { ClientRequest, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import type { Socket } from 'node:net';
import tls from 'node:tls';
import { Failure } from '../text/failure.ts';
import { formatBasicAuth } from './secrets.ts';
import type { Connection } from './settings.ts';

/** A server's whole answer. */
export interface Reply {
  readonly status: number;
  readonly body: string;
}

const MOST_BYTES = 2 * 1024 * 1024;

const bare = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

/** The name to ask TLS for. Left alone, Node would take it from the Host header. */
const serverName = (url: URL): string => (isIP(bare(url)) ? '' : url.hostname);

function open(to: URL, options: https.RequestOptions): ClientRequest {
  const secure = to.protocol === 'https:';
  const port = to.port || (secure ? 443 : 80);
  const request = (secure ? https : http).request({
    hostname: bare(to),
    port,
    servername: serverName(to),
    ...(options.createConnection ? {} : { agent: false }),
    ...options,
  });
  // Once the reply has begun, its own stream reports an error.
  return request.on('error', () => undefined);
}

function proxyHeaders(proxy: URL): OutgoingHttpHeaders {
  const credentials = formatBasicAuth(proxy);
  return credentials ? { 'proxy-authorization': credentials } : {};
}

async function tunnel(url: URL, proxy: URL, signal: AbortSignal): Promise<Socket> {
  const path = `${url.hostname}:${url.port || 443}`;
  const headers = { host: path, ...proxyHeaders(proxy) };
  const request = open(proxy, { method: 'CONNECT', path, headers, signal }).end();
  const [{ statusCode }, socket] = (await once(request, 'connect')) as [IncomingMessage, Socket];
  if (statusCode === 200) {
    return tls.connect({ socket, host: bare(url), servername: serverName(url) });
  }
  socket.destroy();
  throw new Failure(`The proxy ${proxy.host} refused the request (${statusCode}). Check apiProxy.`);
}

async function start(
  { url, proxy }: Connection,
  own: OutgoingHttpHeaders,
  signal: AbortSignal,
): Promise<ClientRequest> {
  const path = url.pathname + url.search;
  const headers = { ...own, host: url.host };
  const options = { method: 'POST', path, headers, signal };
  if (!proxy) return open(url, options);
  if (url.protocol === 'http:') {
    const forProxy = { ...headers, ...proxyHeaders(proxy) };
    return open(proxy, { ...options, path: url.origin + path, headers: forProxy });
  }
  const socket = await tunnel(url, proxy, signal);
  return open(url, { ...options, createConnection: () => socket });
}

/** Sends one POST and reads a reply of bounded size. It follows no redirect. */
export async function post(
  route: Connection,
  headers: OutgoingHttpHeaders,
  body: string,
  signal: AbortSignal,
): Promise<Reply> {
  const request = await start(
    route,
    { ...headers, 'content-length': Buffer.byteLength(body) },
    signal,
  );
  try {
    const [response] = (await once(request.end(body), 'response')) as [IncomingMessage];
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of response as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new Failure(`${route.url.host} sent a reply of over 2 MB.`);
      chunks.push(chunk);
    }
    return { status: response.statusCode ?? 0, body: Buffer.concat(chunks).toString() };
  } finally {
    request.destroy();
  }
}
