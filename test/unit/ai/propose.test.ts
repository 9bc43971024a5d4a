import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { expect, test, vi } from 'vitest';
import { proposeMessages } from '../../../src/ai/propose.ts';
import { describeHost } from '../../../src/ai/settings.ts';
import { completion, listen, SILENCE, startModelServer } from '../../support/model-server.ts';

const token = 'sk-test-0123456789';

const propose = ({ endpoint }, { settings, ...rest } = {}) =>
  proposeMessages({
    settings: { endpoint, token, ...settings },
    diff: '+the diff',
    rules: 'the rules',
    count: 1,
    judge: async (text) => ({ text, problems: text.startsWith('fix: ') ? [] : ['no type'] }),
    onProgress: () => undefined,
    onRepairFailure: () => undefined,
    signal: new AbortController().signal,
    ...rest,
  });

test('the request holds the key, the rules, the diff and the extra body', async () => {
  const server = await startModelServer('<think>hm</think>\n```text\nfix: a\n```');
  const extraBody = { model: null, temperature: 0 };
  expect(await propose(server, { settings: { extraBody } })).toEqual([
    { text: 'fix: a', problems: [] },
  ]);
  const [{ headers, body }] = server.requests;
  expect(headers.authorization).toBe(`Bearer ${token}`);
  expect(Object.keys(body)).toEqual(['messages', 'temperature']);
  expect(JSON.stringify(body.messages)).toMatch(/the rules.*the diff/);
});

test('a local server needs no key, and a question replaces the request', async () => {
  const server = await startModelServer('fix: a');
  await propose(
    { endpoint: `${server.endpoint}/` },
    { settings: { token: undefined }, question: 'why?' },
  );
  expect(server.requests[0].headers).not.toHaveProperty('authorization');
  expect(server.requests[0].body.messages).toEqual([{ role: 'user', content: 'why?' }]);
});

test('problems go back until an answer passes', async () => {
  const server = await startModelServer('bad', ['worse', 'fix: a', 'fix: a']);
  const proposals = await propose(server, { count: 3 });
  expect(proposals.map(({ text }) => text)).toEqual(['fix: a', 'worse', 'bad']);
  expect(server.requests.map(({ body }) => body.n)).toEqual([3, 3]);
  expect(server.requests[1].body.messages.at(-1).content).toContain('- no type');
});

test('after three tries the draft comes with its problems', async () => {
  const onProgress = vi.fn();
  const proposals = await propose(await startModelServer('bad'), { onProgress });
  expect(proposals).toEqual([{ text: 'bad', problems: ['no type'] }]);
  expect(onProgress.mock.calls).toEqual([[1], [2], [3]]);
});

test('a streamed reply is put together', async () => {
  const event = (content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`;
  const server = await startModelServer({ body: `${event('fix')}${event(': a')}data: [DONE]\n\n` });
  expect((await propose(server))[0].text).toBe('fix: a');
});

const stream = (...events) => ({
  body: events
    .map((event) => `data: ${event === 'done' ? '[DONE]' : JSON.stringify(event)}\n\n`)
    .join(''),
});
const delta = (content, finish_reason = null) => ({
  choices: [{ delta: { content }, finish_reason }],
});
const finished = (content, finish_reason) => ({ message: { content }, finish_reason });

test.each([
  ['at the token limit', { body: { choices: [finished('fix: close the', 'length')] } }],
  ['while reasoning', { body: { choices: [finished(null, 'length')] } }],
  ['by a filter', { body: { choices: [finished('fix: close the', 'content_filter')] } }],
  ['in a stream', stream(delta('fix: close the'), delta('', 'length'), delta(''), 'done')],
  ['by the end of a stream', stream(delta('fix: close the'))],
])('an answer that is cut off %s is no draft', async (_, reply) => {
  await expect(propose(await startModelServer(reply))).rejects.toThrow('was cut off');
});

test('of several answers, the finished ones are kept', async () => {
  const choices = [finished('fix: close the', 'length'), finished('fix: a', 'stop')];
  const proposals = await propose(await startModelServer({ body: { choices } }), { count: 2 });
  expect(proposals).toEqual([{ text: 'fix: a', problems: [] }]);
});

test.each([
  ['It is a fix.\n</think>\n\nfix: a', 'fix: a'],
  ['It is a fix.</think>fix: a', 'fix: a'],
  ['It is a fix. </think> fix: a', 'fix: a'],
  ['fix: b? No.\n</think>\n```\nfix: a\n```', 'fix: a'],
  ['<thinking>One.</thinking>\n<think>Two.</think>fix: a', 'fix: a'],
  ['fix: drop a lone </think> tag', 'fix: drop a lone </think> tag'],
  ['Hm.</think>fix: a\n\nDrop `</think>`.', 'fix: a\n\nDrop `</think>`.'],
])('the answer %j gives %j', async (answer, text) => {
  expect((await propose(await startModelServer(answer)))[0].text).toBe(text);
});

test.each([
  ['429', { status: 429 }],
  ['500', { status: 500 }],
  ['cut off', { body: { choices: [finished('fix: close the', 'length')] } }],
  ['failed', (response) => response.destroy()],
])('a repair that ends in "%s" keeps the first draft', async (reason, reply) => {
  const onRepairFailure = vi.fn();
  const proposals = await propose(await startModelServer('bad', reply), { onRepairFailure });
  expect(proposals).toEqual([{ text: 'bad', problems: ['no type'] }]);
  expect(onRepairFailure.mock.calls).toEqual([[expect.stringContaining(reason)]]);
});

const error = { message: 'no such model' };
test.each([
  { status: 400, body: [{ error }] },
  { status: 429, body: [{ error }] },
  { status: 422, body: { detail: [{ msg: 'no such model' }] } },
  { body: { error } },
  { body: [{ error }] },
  { body: { ...completion([]), error: 'no such model' } },
  { body: { choices: [{ ...finished('fix: close the', 'error'), error }] } },
  stream(delta('fix: close the'), { error }, 'done'),
])("the server's words are shown for %j", async (reply) => {
  await expect(propose(await startModelServer(reply))).rejects.toThrow(/: no such model$/);
});

test.each([undefined, 'why?'])(
  'the language is asked for, with the question %s',
  async (question) => {
    const server = await startModelServer('fix: a');
    await propose(server, { language: 'German', question });
    expect(server.requests[0].body.messages[0].content).toContain('in this language: German');
  },
);

const echo = { error: { message: `bad\nkey ${token}` } };
test.each([
  [/refused the key \(401\)/, { status: 401, body: echo }],
  [/rate limit.*429/, { status: 429, body: echo }],
  [/500: bad key \*\*\*$/, { status: 500, body: echo }],
  [/error: bad key \*\*\*$/, { body: { error: 'bad key sk-test-01****89' } }],
  [/redirects/, { status: 307, headers: { location: '/v1/chat/completions' } }],
  [/malformed/, { body: `<html>${token}` }],
  [/malformed/, { body: { choices: [null, { message: { content: null } }] } }],
  [/over 2 MB/, { body: 'x'.repeat(3_000_000) }],
  [/failed/, (response) => response.write('{', () => response.destroy())],
])('a bad reply gives one line: %s', async (line, reply) => {
  const server = await startModelServer(reply);
  const error = await propose(server).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'Failure', message: expect.stringMatching(line) });
  expect(error.message).not.toMatch(/\n|sk-test/);
  expect(server.requests).toHaveLength(1);
});

test('a key in an answer does not reach the message', async () => {
  expect((await propose(await startModelServer(`fix: ${token}`)))[0].text).toBe('fix: ***');
});

test.each([SILENCE, (response) => response.write('{')])(
  'a stalled server times out',
  async (reply) => {
    await expect(
      propose(await startModelServer(reply), { settings: { timeoutSeconds: 0.1 } }),
    ).rejects.toThrow('timed out');
  },
);

test('a cancel closes the connection', async () => {
  const stop = new AbortController();
  const server = await startModelServer(() => stop.abort());
  await expect(propose(server, { signal: stop.signal })).rejects.toMatchObject({
    name: 'AbortError',
  });
  await expect.poll(() => server.requests[0].closed).toBe(true);
});

test('a refused connection names the host', async () => {
  const server = createServer();
  const host = await listen(server);
  await once(server.close(), 'close');
  await expect(propose({ endpoint: `http://${host}` })).rejects.toThrow(`${host} was refused`);
});

test('without a key and an endpoint, no try starts', async () => {
  // Already cancelled, so that not even a broken guard could reach the default endpoint.
  const request = { settings: { token: undefined }, signal: AbortSignal.abort() };
  await expect(propose({}, request)).rejects.toThrow('needs a key or a server');
});

test('an http endpoint is asked through the proxy', async () => {
  const [server, proxy] = [await startModelServer('fix: direct'), await startModelServer('fix: a')];
  const settings = { endpoint: server.endpoint, proxy: `http://me:p%40ss@${proxy.host}` };
  expect(describeHost(settings)).toBe(`${server.host} through the proxy ${proxy.host}`);
  expect((await propose(server, { settings }))[0].text).toBe('fix: a');
  expect(proxy.requests[0].url).toBe(`${server.endpoint}/chat/completions`);
  expect(proxy.requests[0].headers['proxy-authorization']).toBe(`Basic ${btoa('me:p@ss')}`);
});

test('an https endpoint gets a tunnel, and the proxy sees TLS and no key', async () => {
  const { host } = await startModelServer();
  const seen = {};
  const proxy = createServer().on('connect', async ({ url, headers }, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    const [bytes] = await once(socket, 'data');
    Object.assign(seen, { url, key: headers.authorization, handshake: bytes[0] === 0x16 });
    socket.destroy();
  });
  const settings = { proxy: await listen(proxy) };
  await expect(propose({ endpoint: `https://${host}/v1` }, { settings })).rejects.toThrow('failed');
  expect(seen).toEqual({ url: host, key: undefined, handshake: true });
});

test('a proxy that refuses the tunnel is named', async () => {
  const { host } = await startModelServer();
  const proxy = await listen(
    createServer().on('connect', (_, socket) => socket.end('HTTP/1.1 407 No\r\n\r\n')),
  );
  await expect(propose({ endpoint: `https://${host}` }, { settings: { proxy } })).rejects.toThrow(
    `The proxy ${proxy} refused the request (407)`,
  );
});

test.each(['http', 'https'])(
  'a proxy that never answers for %s is left at the time-out',
  async (scheme) => {
    const { host } = await startModelServer();
    let closed = false;
    const proxy = createTcpServer((socket) => socket.resume().on('close', () => (closed = true)));
    const request = { settings: { proxy: await listen(proxy), timeoutSeconds: 0.2 } };
    await expect(propose({ endpoint: `${scheme}://${host}` }, request)).rejects.toThrow(
      'timed out',
    );
    await expect.poll(() => closed).toBe(true);
  },
);

test('an unusable address is refused without repeating it', () => {
  expect(() => describeHost({ proxy: 'socks5://me:secret@127.0.0.1:1' })).toThrow(
    /^apiProxy must [^@]*$/,
  );
});

test('a server that refuses to give several answers is asked for one', async () => {
  const server = await startModelServer({ status: 400, body: { error: 'n must be 1' } }, 'fix: a');
  expect(await propose(server, { count: 3 })).toEqual([{ text: 'fix: a', problems: [] }]);
  expect(server.requests.map(({ body }) => body.n)).toEqual([3, undefined]);
});
