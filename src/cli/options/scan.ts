export { scan } from '../../commit/arguments/scan.ts';
export type { ScannedArguments } from '../../commit/arguments/scan.ts';
