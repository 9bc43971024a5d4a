import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

function formatNotice(folder: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence`);
  const by = typeof author === 'object' ? author.name : (author ?? 'its authors');
  const text =
    texts.join('\n\n') || `By ${by}. The package names this licence and holds no copy of it.`;
  return `${name} ${version} (${license ?? 'see below'})\n\n${text}`;
}

/** Collects the licence of each package that these bundled files belong to. */
export function collectLicences(inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  const notices = [...new Set(folders)].sort().map(formatNotice);
  return `${['cz-ink bundles these packages.', ...notices].join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}
