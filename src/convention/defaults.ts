import type { Choice } from '../config/prompt.ts';

/** The usual types, for a config that names or describes none. */
export const USUAL_TYPES: readonly Required<Choice>[] = [
  { value: 'feat', emoji: '✨', description: 'Something new for users' },
  { value: 'fix', emoji: '🐛', description: 'A repair of wrong behaviour' },
  { value: 'docs', emoji: '📝', description: 'Documentation alone' },
  { value: 'style', emoji: '🎨', description: 'Layout of the code, not its meaning' },
  { value: 'refactor', emoji: '♻️', description: 'The same behaviour, better built' },
  { value: 'perf', emoji: '⚡️', description: 'The same behaviour, quicker or smaller' },
  { value: 'test', emoji: '✅', description: 'Tests alone' },
  { value: 'build', emoji: '📦️', description: 'The build or the dependencies' },
  { value: 'ci', emoji: '👷', description: 'Continuous integration' },
  { value: 'chore', emoji: '🔧', description: 'Upkeep that users never see' },
  { value: 'revert', emoji: '⏪️', description: 'Taking back an earlier commit' },
];
