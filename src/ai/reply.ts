import { unwrapAnswer } from './unwrap-answer.ts';

/** One of the answers in a reply. */
export interface Answer {
  /** It may be empty. */
  readonly text: string;
  /** Whether the model was stopped before the end of its answer. */
  readonly isCutOff: boolean;
}

/** The values of `finish_reason` with which servers report an unfinished answer. */
const CUT_OFF = /^(length|model_length|max_(output_)?tokens|content_filter|error|abort)$/i;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function getNested(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], value);
}

function listChoices(reply: unknown): unknown[] {
  const choices = getNested(reply, 'choices');
  return Array.isArray(choices) ? choices : [];
}

/** A message's content is a string, or a list of parts, of which some may be reasoning. */
function readContent(content: unknown): string {
  if (!Array.isArray(content)) return typeof content === 'string' ? content : '';
  return content
    .filter((part) => !/thinking|reasoning/.test(String(getNested(part, 'type'))))
    .map((part) => readContent(getNested(part, 'text')))
    .join('');
}

/** The events of a streamed reply. Some servers stream unasked, and `apiExtraBody` can ask. */
function parseEvents(body: string): unknown[] {
  return [...body.matchAll(/^data:([^\n]*)/gm)].map(([, data = '']) => parseJson(data));
}

function readFinishReason(choice: unknown): string {
  return readContent(getNested(choice, 'finish_reason'));
}

function readStreamedAnswers(body: string): Answer[] {
  const answers = new Map<unknown, { text: string; reason: string }>();
  for (const choice of parseEvents(body).flatMap(listChoices)) {
    const index = getNested(choice, 'index') ?? 0;
    const { text = '', reason = '' } = answers.get(index) ?? {};
    answers.set(index, {
      text: text + readContent(getNested(choice, 'delta', 'content')),
      reason: reason || readFinishReason(choice),
    });
  }
  // A stream that gives no reason must at least reach its end mark, and report no error.
  const hasEnded = /^data: ?\[DONE\]/m.test(body) && readErrorMessage(body) === '';
  return [...answers.values()].map(({ text, reason }) => ({
    text,
    isCutOff: reason === '' ? !hasEnded : CUT_OFF.test(reason),
  }));
}

/** The answers in a chat completion, whole or streamed. A malformed reply has none. */
export function readAnswers(body: string): Answer[] {
  const whole = listChoices(parseJson(body)).map((choice) => ({
    text: readContent(getNested(choice, 'message', 'content')),
    isCutOff: CUT_OFF.test(readFinishReason(choice)),
  }));
  const answers = whole.length > 0 ? whole : readStreamedAnswers(body);
  return answers.map(({ text, isCutOff }) => ({ text: unwrapAnswer(text), isCutOff }));
}

/** The keys under which servers put an error, or the words inside one. */
const ERROR_KEYS = ['error', 'errors', 'message', 'detail', 'msg'];
const MAX_ERROR_DEPTH = 6;

function findErrorText(value: unknown, depth = 0): string {
  if (typeof value === 'string') return value;
  if (!value || depth > MAX_ERROR_DEPTH) return '';
  const inner = Array.isArray(value) ? value : ERROR_KEYS.map((key) => getNested(value, key));
  return inner.map((each) => findErrorText(each, depth + 1)).find(Boolean) ?? '';
}

/** The server's own words for what went wrong, whatever the status. Empty where it has none. */
export function readErrorMessage(body: string): string {
  const whole = parseJson(body);
  const replies = whole === undefined ? parseEvents(body) : [whole];
  const inChoices = replies
    .flatMap(listChoices)
    .map((choice) => getNested(choice, 'error') ?? getNested(choice, 'message', 'refusal'));
  return findErrorText([...replies, ...inChoices]);
}
