export { readBranchIssues } from '../issues.ts';
