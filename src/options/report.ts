import { parseSimpleOptions } from './simple.ts';

/** What `cz-ink config` or `cz-ink suggest` is asked to do. Both only report. */
export interface ReportRequest {
  readonly command: 'config' | 'suggest';
  readonly json: boolean;
  readonly config: string | undefined;
}

/** Reads the arguments of `cz-ink config` or `cz-ink suggest`. */
export function parseReportRequest(
  command: ReportRequest['command'],
  args: readonly string[],
): ReportRequest {
  const { has, config } = parseSimpleOptions(command, args, ['json']);
  return { command, json: has('json'), config };
}
