// Copy this file to cz.config.ts and keep what you need: every key is optional.
// commitlint still decides what is allowed. These settings label, order and narrow its choices.
import { defineConfig } from 'cz-ink';

export default defineConfig({
  types: [
    { value: 'feat', description: 'Something new for users', emoji: '✨' },
    { value: 'fix', description: 'A repair', emoji: '🐛' },
    { value: 'docs', description: 'Documentation only', emoji: '📝' },
    { value: 'refactor', description: 'The same behaviour in better code', emoji: '♻️' },
    { value: 'test', description: 'Tests only', emoji: '✅' },
    { value: 'chore', description: 'Tools and dependencies', emoji: '🔧' },
  ],
  // True writes each type's emoji into the header.
  useEmoji: false,

  scopes: [
    { value: 'api', description: 'The HTTP server' },
    { value: 'web', description: 'The browser app' },
  ],
  scopeOverrides: { chore: ['deps', 'release'] },
  allowCustomScopes: true,

  messages: { subject: 'What does this commit do?' },
  allowBreakingChanges: ['feat', 'fix', 'refactor'],
  // A bare 7 in Issues becomes "Closes #7".
  issuePrefixes: ['Closes', 'Refs:'],
  breaklineNumber: 72,

  // `cz-ink :deps` commits this message.
  alias: { deps: 'chore(deps): update dependencies' },

  // For `cz-ink --ai`: the language to write in, and files that the model must not see.
  // aiLanguage: 'German',
  // aiDiffIgnore: ['/customers/', '*.snap'],

  // The header's shape comes from commitlint's headerPattern. To spell it out yourself:
  // headerTemplate: '[{ticket?}] {type}({scope}){!}: {subject}',
});
