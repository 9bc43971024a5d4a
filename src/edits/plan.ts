// This module is in src/init/edits. Delete this file once nothing imports it by this path.
export { decodeSnapshot, takeSnapshot } from '../init/edits/plan.ts';
export type { Plan } from '../init/edits/plan.ts';
