import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import chalk from 'chalk';
import { render } from 'ink-testing-library';
import { expect, test } from 'vitest';
import { bundleChunk } from '../../scripts/build/bundle.ts';
import { Card } from './support/Card.tsx';

test("the build's Ink draws a bordered card of two columns as ink-testing-library does", async () => {
  const { code } = await bundleChunk('form', join(import.meta.dirname, 'support/card-chunk.tsx'));
  const width = await bundleChunk('string-width', 'string-width');
  const run = (chunk, load) =>
    `((module) => (${chunk}(module, require, '/chunk.cjs', '/', ${load}), module.exports))({ exports: {} })`;
  const shipped = execFileSync(process.execPath, {
    input: `const width = ${run(width.code)}; ${run(code, '() => width')}`,
    encoding: 'utf8',
    env: {},
  });

  chalk.level = 1;
  const { lastFrame, unmount } = render(<Card />);
  const expected = lastFrame();
  unmount();

  expect(shipped).toBe(expected);
  expect(shipped).toContain('\x1b[31mtoo');
  expect(stripVTControlCharacters(shipped).split('\n')).toEqual([
    '╭──────────────────────────────────────────╮',
    '│日本語 👩‍👩‍👧 ❯    ┌─────────────────────────┐│',
    '│a label that … │A sentence that is too   ││',
    '│no escape      │long for one line of its ││',
    '│               │box, and so wraps.       ││',
    '│               └─────────────────────────┘│',
    '╰──────────────────────────────────────────╯',
  ]);
}, 60_000);
