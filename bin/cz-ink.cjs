#!/usr/bin/env node
// This file is committed, so that the command exists even where the build has not run, as after an
// install from git with --ignore-scripts.
const { existsSync } = require('node:fs');
const { dirname } = require('node:path');

const folder = dirname(__dirname);
if (existsSync(`${folder}/dist/cz-ink.cjs`)) require('../dist/cz-ink.cjs');
else {
  const advice = existsSync(`${folder}/scripts/build.ts`)
    ? `In ${folder}, run: npm install --ignore-scripts && npm run build`
    : `Clone its repository, and in the clone run:
  npm install --ignore-scripts && npm run build && npm pack
Then install the .tgz file that this writes. It needs no scripts.`;
  console.error(`cz-ink: this copy is not built, since its install ran no scripts.\n${advice}`);
  process.exitCode = 2;
}
