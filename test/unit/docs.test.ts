import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/paths.ts';
import { EXAMPLES, isForClone, PAGES, read } from '../support/manual.ts';

describe('the shell examples', () => {
  // These build and test cz-ink itself, which a test cannot do again from within.
  test('those for a clone name scripts that exist', () => {
    const { scripts } = JSON.parse(read('package.json'));
    const text = EXAMPLES.filter(isForClone)
      .map((each) => each.text)
      .join('\n');
    const named = [...text.matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name);
    expect(Object.keys(scripts)).toEqual(expect.arrayContaining(['demo', ...named]));
  });
});

test.each(PAGES)('each link in %s leads to a file and a heading', (page) => {
  const toAnchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const links = [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!fs.existsSync(join(ROOT, target))) return true;
    return (
      anchor &&
      !read(target)
        .match(/(?<=^#+ ).*/gm)
        .map(toAnchor)
        .includes(anchor)
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
