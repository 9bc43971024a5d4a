import { readRecentMessages } from '../../git/recent-messages.ts';
import { findBranchIssues, findTicketKeys, hasUnknownKey } from '../issues.ts';
import type { Suggestion } from '../ranking.ts';

const MESSAGES_READ = 300;

/** A branch, and what the config says about references. */
export interface BranchRequest {
  readonly root: string;
  readonly branch: string | undefined;
  readonly issuePrefixes: readonly string[];
  readonly ticketKeys?: readonly string[];
}

/** The issues that the branch names. The history is read only to settle a key in lower case. */
export async function readBranchIssues(request: BranchRequest): Promise<Suggestion[]> {
  const { root, branch, issuePrefixes, ticketKeys = [] } = request;
  const inHistory = hasUnknownKey(branch, ticketKeys)
    ? findTicketKeys(await readRecentMessages(root, MESSAGES_READ))
    : [];
  return findBranchIssues(branch, issuePrefixes, [...ticketKeys, ...inHistory]);
}
