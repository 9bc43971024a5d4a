import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/paths.ts';

const PAGES = [
  'README.md',
  ...fs
    .readdirSync(join(ROOT, 'docs'))
    .flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const read = (page) => fs.readFileSync(join(ROOT, page), 'utf8');
const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(sh|console)\n([^]*?)\n```/gm)].map(([, kind, text]) => ({
    page,
    kind,
    text,
    name: text.split('\n').find((line) => !line.startsWith('#')),
  })),
);
const isForClone = ({ text }) => text.startsWith('# In a clone of cz-ink');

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
