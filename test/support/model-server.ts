import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** Starts a server on a free loopback port until the test ends, and gives its `host:port`. */
export async function listen(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `127.0.0.1:${server.address().port}`;
}

/** The body of a chat completion with these answers. */
export function completion(answers) {
  return {
    id: 'chatcmpl-test',
    object: 'chat.completion',
    created: 0,
    model: 'test',
    choices: answers.map((content, index) => ({
      index,
      message: { role: 'assistant', content },
      finish_reason: 'stop',
    })),
  };
}

/** A reply that never comes. */
export const SILENCE = () => undefined;

/**
 * A chat endpoint on loopback that gives the replies in turn and repeats the last. A reply is an
 * answer, a list of answers, `{ status, headers, body }`, or a function that is given the response.
 * `requests` fills with `{ url, headers, body, closed }`.
 */
export async function startModelServer(...replies) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const text = Buffer.concat(await request.toArray()).toString();
    if (method !== 'POST' || !/\/v1\/chat\/completions(\?|$)/.test(url)) {
      return response.writeHead(404).end();
    }
    const seen = { url, headers, body: JSON.parse(text), closed: false };
    response.on('close', () => (seen.closed = true));
    const reply = replies[Math.min(requests.push(seen), replies.length) - 1];
    if (typeof reply === 'function') return reply(response);
    const plain = typeof reply === 'string' || Array.isArray(reply);
    const {
      status = 200,
      headers: extra,
      body = '',
    } = plain ? { body: completion([reply].flat()) } : reply;
    response.writeHead(status, { 'content-type': 'application/json', ...extra });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  const host = await listen(server);
  return { host, endpoint: `http://${host}/v1`, requests };
}
