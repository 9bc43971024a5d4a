import { listAt, parseJsonIfValid, valueAt } from '../system/value-at.ts';
import { unwrapAnswer } from './unwrap-answer.ts';

/** One of the answers in a reply. */
export interface ModelAnswer {
  /** It may be empty. */
  readonly text: string;
  /** Whether the model was stopped before the end of its answer. */
  readonly isCutOff: boolean;
}

/** The values of `finish_reason` with which servers report an unfinished answer. */
const CUT_OFF = /^(length|model_length|max_(output_)?tokens|content_filter|error|abort)$/i;

const listChoices = (reply: unknown): unknown[] => listAt(reply, 'choices');

/** A message's content is a string, or a list of parts, of which some may be reasoning. */
function readContent(content: unknown): string {
  if (!Array.isArray(content)) return typeof content === 'string' ? content : '';
  return content
    .filter((part) => !/thinking|reasoning/.test(String(valueAt(part, 'type'))))
    .map((part) => readContent(valueAt(part, 'text')))
    .join('');
}

/** The events of a streamed reply. Some servers stream unasked, and `apiExtraBody` can ask. */
function parseEvents(body: string): unknown[] {
  return [...body.matchAll(/^data:([^\n]*)/gm)].map(([, data = '']) => parseJsonIfValid(data));
}

function readFinishReason(choice: unknown): string {
  return readContent(valueAt(choice, 'finish_reason'));
}

function readStreamedAnswers(body: string): ModelAnswer[] {
  const answers = new Map<unknown, { text: string; reason: string }>();
  for (const choice of parseEvents(body).flatMap(listChoices)) {
    const index = valueAt(choice, 'index') ?? 0;
    const { text = '', reason = '' } = answers.get(index) ?? {};
    answers.set(index, {
      text: text + readContent(valueAt(choice, 'delta', 'content')),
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
export function readAnswers(body: string): ModelAnswer[] {
  const whole = listChoices(parseJsonIfValid(body)).map((choice) => ({
    text: readContent(valueAt(choice, 'message', 'content')),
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
  const inner = Array.isArray(value) ? value : ERROR_KEYS.map((key) => valueAt(value, key));
  return inner.map((each) => findErrorText(each, depth + 1)).find(Boolean) ?? '';
}

/** The server's own words for what went wrong, whatever the status. Empty where it has none. */
export function readErrorMessage(body: string): string {
  const whole = parseJsonIfValid(body);
  const replies = whole === undefined ? parseEvents(body) : [whole];
  const inChoices = replies
    .flatMap(listChoices)
    .map((choice) => valueAt(choice, 'error') ?? valueAt(choice, 'message', 'refusal'));
  return findErrorText([...replies, ...inChoices]);
}
