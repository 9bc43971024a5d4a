import { parseSimpleOptions } from './simple.ts';

/** What `cz-ink summary` is asked to do. */
export interface SummaryRequest {
  readonly command: 'summary';
  /** The commit that the branch starts after. Without it, that is found from the remote branches. */
  readonly from: string | undefined;
  readonly config: string | undefined;
}

/** Reads the arguments of `cz-ink summary`. */
export function parseSummaryRequest(args: readonly string[]): SummaryRequest {
  const { getValue, config } = parseSimpleOptions('summary', args, [], 0, ['from']);
  return { command: 'summary', from: getValue('from'), config };
}
