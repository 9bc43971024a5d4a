import { parseSimpleOptions } from './simple.ts';

/** What `cz-ink check` is asked to do. */
export interface CheckRequest {
  readonly command: 'check';
  /** The file that holds the message; `-` is standard input. */
  readonly file: string;
  readonly fix: boolean;
  readonly json: boolean;
  /** Refuse warnings too, with commitlint's exit statuses. */
  readonly strict: boolean;
  readonly config: string | undefined;
}

/** Reads the arguments of `cz-ink check`. */
export function parseCheckRequest(args: readonly string[]): CheckRequest {
  const { has, config, words } = parseSimpleOptions('check', args, ['fix', 'json', 'strict'], 1);
  return {
    command: 'check',
    file: words[0] ?? '-',
    fix: has('fix'),
    json: has('json'),
    strict: has('strict'),
    config,
  };
}
