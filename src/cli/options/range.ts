import { parseCheckRequest } from './check.ts';

export type { CheckRangeRequest } from './check.ts';
export const parseCheckRangeRequest = parseCheckRequest;
export const namesCommits = (args: readonly string[]): boolean => args.length > 0;
