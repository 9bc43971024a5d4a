import { parseSimpleOptions } from './simple.ts';

/** What `cz-ink config` or `cz-ink suggest` is asked to do. Both only report. */
export interface ReportRequest {
  readonly command: 'config' | 'suggest';
  readonly json: boolean;
  readonly config: string | undefined;
  /** The subject that `suggest` takes as evidence, beside the files. */
  readonly subject: string;
}

/** Reads the arguments of `cz-ink config` or `cz-ink suggest`. */
export function parseReportRequest(
  command: ReportRequest['command'],
  args: readonly string[],
): ReportRequest {
  const valued = command === 'suggest' ? ['subject'] : [];
  const { has, config, getValue } = parseSimpleOptions(command, args, ['json'], 0, valued);
  return { command, json: has('json'), config, subject: getValue('subject') ?? '' };
}
