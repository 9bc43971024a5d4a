import { describeError, Failure, isFailure } from '../system/failure.ts';
import { printable } from '../text/printable.ts';
import { post } from './post.ts';
import type { ServerReply } from './post.ts';
import { readAnswers, readErrorMessage } from './reply.ts';
import { describeHost, formatBasicAuth, maskSecrets, resolveConnection } from './settings.ts';
import type { ModelSettings } from './settings.ts';

/** One message of a chat. */
export interface ChatMessage {
  readonly role: 'system' | 'user' | 'assistant';
  readonly content: string;
}

/** One request for `count` answers. */
export interface ChatRequest {
  readonly settings: ModelSettings;
  readonly messages: readonly ChatMessage[];
  readonly count: number;
  readonly signal: AbortSignal;
}

const DEFAULT_MODEL = 'gpt-4o-mini';
const DEFAULT_TIMEOUT_SECONDS = 60;
/** A timer with a longer delay would fire at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;
/** Local servers are given words such as `ollama` for a key, which a message may rightly hold. */
const MIN_KEY_LENGTH = 8;

/** A server's words as one short line that holds no secret and no control character. */
function formatServerText(text: string, settings: ModelSettings): string {
  // Servers quote a key with its middle left out, which no search for the whole key would find.
  const keyStart = settings.token?.slice(0, MIN_KEY_LENGTH) ?? '';
  const words = maskSecrets(text, settings)
    .trim()
    .split(/\s+/)
    .map((word) => (keyStart.length === MIN_KEY_LENGTH && word.includes(keyStart) ? '***' : word));
  return printable(words.join(' ').slice(0, 160));
}

function describeRefusal({ status, body }: ServerReply, settings: ModelSettings): string {
  const host = describeHost(settings);
  // A 401 often quotes some part of the key, so its words are never shown.
  if (status === 401) {
    const verdict = settings.token ? 'refused the key' : 'wants a key';
    return `${host} ${verdict} (401). Check CZ_OPENAI_API_KEY, or openAIToken in ~/.czrc.`;
  }
  if (status === 407) {
    return 'The proxy wants a valid name and password (407). Check apiProxy, or the proxy variables.';
  }
  const reason = formatServerText(readErrorMessage(body), settings);
  if (status === 429) {
    const ending = reason ? `: ${reason}` : '. Try again later.';
    return `${host} reports a rate limit or a spent quota (429)${ending}`;
  }
  if (status >= 300 && status < 400) {
    return `${host} redirects (${status}), which is not followed. Set apiEndpoint to the new address.`;
  }
  return `${host} answered with status ${status}${reason ? `: ${reason}` : '.'}`;
}

async function send({ settings, messages, count, signal }: ChatRequest): Promise<ServerReply> {
  const { token, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = settings;
  const connection = resolveConnection(settings);
  if (token && /[^ -~]/.test(token)) {
    throw new Failure('The key holds a character that cannot be sent. Copy it again.');
  }
  const authorization = token ? `Bearer ${token}` : formatBasicAuth(connection.url);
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

  const timeoutMs = Math.min(timeoutSeconds * 1000, MAX_TIMER_MS);
  const timeout = AbortSignal.timeout(Math.ceil(timeoutMs));
  try {
    signal.throwIfAborted();
    return await post(connection, headers, body, AbortSignal.any([signal, timeout]));
  } catch (error) {
    signal.throwIfAborted();
    if (isFailure(error)) throw error;
    const host = describeHost(settings);
    if (timeout.aborted)
      throw new Failure(
        `${host} timed out after ${timeoutMs / 1000} s. apiTimeout in ~/.czrc sets the limit.`,
      );
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ECONNREFUSED')
      throw new Failure(`The connection to ${host} was refused. Is the server running?`);
    throw new Failure(
      `The request to ${host} failed: ${formatServerText(describeError(error), settings) || code}`,
    );
  }
}

/** The model's finished answers, at least one. Throws a one-line `Failure`, or the signal's reason. */
export async function requestAnswers(chat: ChatRequest): Promise<string[]> {
  const { settings, count } = chat;
  const reply = await send(chat);
  // Some servers refuse to give several answers at once.
  if (count > 1 && [400, 422].includes(reply.status)) return requestAnswers({ ...chat, count: 1 });
  if (reply.status < 200 || reply.status > 299) throw new Failure(describeRefusal(reply, settings));
  const answers = readAnswers(reply.body);
  const finished = answers.filter(({ text, isCutOff }) => text !== '' && !isCutOff);
  if (finished.length > 0)
    return finished.slice(0, count).map(({ text }) => maskSecrets(text, settings, MIN_KEY_LENGTH));
  const host = describeHost(settings);
  const reason = formatServerText(readErrorMessage(reply.body), settings);
  if (reason) throw new Failure(`${host} reports an error: ${reason}`);
  throw new Failure(
    answers.some(({ isCutOff }) => isCutOff)
      ? `The answer from ${host} was cut off, so it is not used. If it was too long, raise max_tokens in apiExtraBody.`
      : `${host} sent a malformed or empty reply. Check apiEndpoint and apiModel.`,
  );
}
