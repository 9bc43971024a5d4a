// Says how to get a built cz-ink, where an install from git ran with --ignore-scripts.
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

const folder = dirname(__dirname);
const advice = existsSync(join(folder, 'scripts/build.ts'))
  ? [`In ${folder}, run: npm install --ignore-scripts && npm run build`]
  : [
      'Clone its repository, and in the clone run:',
      '  npm install --ignore-scripts && npm run build && npm pack',
      'Then install the .tgz file that this writes. It needs no scripts.',
    ];
console.error(
  ['cz-ink: this copy is not built, since its install ran no scripts.', ...advice].join('\n'),
);
process.exitCode = 2;
