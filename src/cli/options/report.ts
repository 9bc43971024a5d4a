import type { CommandLine } from './parse.ts';

/** The arguments of `cz-ink suggest`. */
export type ReportRequest = Omit<CommandLine<'suggest'>, 'subject'> & { readonly subject: string };
