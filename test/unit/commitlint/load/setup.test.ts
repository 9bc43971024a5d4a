import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isSelfContained } from '../../../../src/commitlint/load/setup.ts';
import { createFolder } from '../../../support/folder.ts';

test.each([
  [true, "export default { prompt: { scopes: ['access', 'open'] } };"],
  [false, "import fs from 'node:fs'; fs.readFileSync('types');"],
  [false, "const fs = require('fs'); fs.access('FROZEN', decide);"],
  [false, "import { createReadStream } from 'fs';"],
  [false, "import { stat } from 'node:fs';"],
  [false, "import { access } from 'node:fs/promises';"],
])('that a config depends on no other file is %s for: %s', (expected, config) => {
  const folder = createFolder({ 'config.js': config });
  expect(isSelfContained(join(folder, 'config.js'))).toBe(expected);
});
