#!/usr/bin/env node
// This file is committed, so that the command exists even where the build has not run.
const { existsSync } = require('node:fs');

if (existsSync(`${__dirname}/../dist/cz-ink.cjs`)) require('../dist/cz-ink.cjs');
else require('./not-built.cjs');
