// The manual's pages, and the shell examples in them.
import fs from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.ts';

export const PAGES = [
  'README.md',
  ...fs
    .readdirSync(join(ROOT, 'docs'))
    .flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
export const read = (page) => fs.readFileSync(join(ROOT, page), 'utf8');
export const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(sh|console)\n([^]*?)\n```/gm)].map(([, kind, text]) => ({
    page,
    kind,
    text,
    name: text.split('\n').find((line) => !line.startsWith('#')),
  })),
);
export const isForClone = ({ text }) => text.startsWith('# In a clone of cz-ink');
