import { join } from 'node:path';
import { expect, test } from 'vitest';
import { needsProcess } from '../../../src/linter/needs-process.ts';
import { createFolder } from '../../support/folder.ts';

const FILES = {
  'scopes.js': "import './config.js'; export default ['api'];",
  'package.json': '{ "devDependencies": { "execa": "9" } }',
  'lists/index.ts': "export { default } from '../scopes.js';",
  'git.js': "import { execSync } from 'node:child_process';",
  'rules.yml': 'extends:\n  - ./git.js\n',
  'deep/rules.js': "module.exports = require('../git');",
};

test.each([
  [false, "import scopes from './scopes.js';"],
  [false, "const { workspaces } = require('./package.json');"],
  [false, 'import scopes from "./lists";'],
  [true, 'process.chdir("/");'],
  [true, "import './git.js';"],
  [true, "import './scopes.js'; await import('./deep/rules.js');"],
  [false, "/** @type {import('@commitlint/types').UserConfig} */"],
  [true, "export default { extends: ['./rules.yml'] };"],
  [true, 'await import(join(process.cwd(), "scopes.js"));'],
  [true, 'fs.writeFileSync(1, "noise");'],
  [true, "import './missing.js';"],
  [true, 'require(`./${name}.js`);'],
  [true, "require('./scopes' + ending);"],
])('it is %s for %s', (expected, config) => {
  const folder = createFolder({ ...FILES, 'config.js': config });
  expect(needsProcess(join(folder, 'config.js'))).toBe(expected);
});
