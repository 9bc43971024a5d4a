export { guessFix } from '../guess-fix.ts';
export { findPassingMessage } from '../passing-message.ts';
