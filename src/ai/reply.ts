function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function dig(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], value);
}

function readChoices(json: string): unknown[] {
  const choices = dig(parse(json), 'choices');
  return Array.isArray(choices) ? choices : [];
}

function readContent(content: unknown): string {
  if (Array.isArray(content)) return content.map((part) => readContent(dig(part, 'text'))).join('');
  return typeof content === 'string' ? content : '';
}

/** Some servers stream though they were not asked to, and `extraBody` can ask. */
function streamed(body: string): string[] {
  const texts = new Map<unknown, string>();
  for (const [, data = ''] of body.matchAll(/^data:([^\n]*)/gm)) {
    for (const choice of readChoices(data)) {
      const index = dig(choice, 'index') ?? 0;
      texts.set(index, (texts.get(index) ?? '') + readContent(dig(choice, 'delta', 'content')));
    }
  }
  return [...texts.values()];
}

/** Drops what models put around an answer: their reasoning, a code fence, quotes. */
function unwrap(text: string): string {
  const answer = text
    .replace(/\r\n/g, '\n')
    .trim()
    .replace(/^<think>.*?(<\/think>|$)/s, '')
    .trim();
  const inner =
    /^```[\w-]*\n(.*)\n```$/s.exec(answer) ??
    /^"([^"]*)"$/.exec(answer) ??
    /^`([^`]*)`$/.exec(answer);
  return (inner?.[1] ?? answer).trim();
}

/** The answers in a chat completion; none where it is malformed or empty. */
export function readAnswers(body: string): string[] {
  const whole = readChoices(body).map((choice) => readContent(dig(choice, 'message', 'content')));
  return (whole.length > 0 ? whole : streamed(body)).map(unwrap).filter(Boolean);
}

/** The server's own words in an error reply; empty where it has none. */
export function readErrorMessage(body: string): string {
  const reply = parse(body);
  return readContent(
    dig(reply, 'error', 'message') ?? dig(reply, 'error') ?? dig(reply, 'message'),
  );
}
