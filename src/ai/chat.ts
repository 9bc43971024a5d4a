import { describeError, Failure, isFailure } from '../text/failure.ts';
import { printable } from '../text/printable.ts';
import { post } from './post.ts';
import type { Reply } from './post.ts';
import { readAnswers, readErrorMessage } from './reply.ts';
import { formatBasicAuth, withoutSecrets } from './secrets.ts';
import { describeHost, resolveConnection } from './settings.ts';
import type { ModelSettings } from './settings.ts';

/** One message of a chat. */
export interface Turn {
  readonly role: 'system' | 'user' | 'assistant';
  readonly content: string;
}

/** One request for `count` answers. */
export interface Chat {
  readonly settings: ModelSettings;
  readonly messages: readonly Turn[];
  readonly count: number;
  readonly signal: AbortSignal;
  readonly timeoutMs: number;
}

const DEFAULT_MODEL = 'gpt-4o-mini';
/** Local servers are given words such as `ollama` for a key, which a message may rightly hold. */
const SHORTEST_REAL_KEY = 8;

function oneLine(text: string, settings: ModelSettings): string {
  return printable(withoutSecrets(text, settings).replace(/\s+/g, ' ').trim().slice(0, 160));
}

function refusal({ status, body }: Reply, settings: ModelSettings): string {
  const host = describeHost(settings);
  // A 401 often quotes a part of the key, which no search for the whole would find.
  if (status === 401) {
    const verdict = settings.token ? 'refused the key' : 'wants a key';
    return `${host} ${verdict} (401). Check CZ_OPENAI_API_KEY, or openAIToken in ~/.czrc.`;
  }
  if (status === 407) return 'The proxy wants a valid name and password (407). Check apiProxy.';
  if (status === 429)
    return `${host} reports a rate limit or a spent quota (429). Try again later.`;
  if (status >= 300 && status < 400) {
    return `${host} redirects (${status}), which is not followed. Set apiEndpoint to the new address.`;
  }
  const complaint = oneLine(readErrorMessage(body), settings);
  return `${host} answered with status ${status}${complaint ? `: ${complaint}` : '.'}`;
}

async function send({ settings, messages, count, signal, timeoutMs }: Chat): Promise<Reply> {
  const route = resolveConnection(settings);
  const token = settings.token?.trim();
  if (token && /[^ -~]/.test(token)) {
    throw new Failure('The key holds a character that cannot be sent. Copy it again.');
  }
  const authorization = token ? `Bearer ${token}` : formatBasicAuth(route.url);
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'cz-ink',
    ...(authorization && { authorization }),
  };
  const fields = Object.entries<unknown>({
    model: settings.model || DEFAULT_MODEL,
    messages,
    n: count > 1 ? count : null,
    ...settings.extraBody,
  });
  const body = JSON.stringify(Object.fromEntries(fields.filter(([, value]) => value !== null)));

  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal.addEventListener('abort', abort);
  try {
    signal.throwIfAborted();
    return await post(route, headers, body, stop.signal);
  } catch (error) {
    signal.throwIfAborted();
    if (isFailure(error)) throw error;
    const host = describeHost(settings);
    if (stop.signal.aborted) throw new Failure(`${host} timed out after ${timeoutMs / 1000} s.`);
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ECONNREFUSED')
      throw new Failure(`The connection to ${host} was refused. Is the server running?`);
    throw new Failure(
      `The request to ${host} failed: ${oneLine(describeError(error), settings) || code}`,
    );
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}

/** The model's answers, at least one. Throws a one-line `Failure`, or the signal's reason. */
export async function ask(chat: Chat): Promise<string[]> {
  const { settings, count } = chat;
  const reply = await send(chat);
  if (reply.status < 200 || reply.status > 299) throw new Failure(refusal(reply, settings));
  const answers = readAnswers(reply.body).slice(0, count);
  if (answers.length === 0) {
    throw new Failure(
      `${describeHost(settings)} sent a malformed or empty reply. Check apiEndpoint and apiModel.`,
    );
  }
  return answers.map((answer) => withoutSecrets(answer, settings, SHORTEST_REAL_KEY));
}
