// Runs wine/checks.ts with Node 22 for Windows, under Wine. It needs `wine` and a build. It fetches
// that Node with micromamba, unless its argument names a node.exe.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';

const scratch = mkdtempSync(join(tmpdir(), 'cz-ink-wine-'));
const env = { ...process.env, WINEPREFIX: join(scratch, 'wine'), WINEDEBUG: '-all' };
const run = (program: string, ...args: string[]): unknown =>
  execFileSync(program, args, { env, stdio: 'ignore' });
/** Wine shows this system's files as the drive Z. */
const toWindows = (path: string): string => `Z:${resolve(path).replaceAll('/', '\\')}`;

try {
  const [node = join(scratch, 'node/node.exe')] = process.argv.slice(2);
  if (process.argv.length < 3) {
    const options = ['--yes', '--platform', 'win-64', '--channel', 'conda-forge'];
    run('micromamba', 'create', ...options, '--prefix', join(scratch, 'node'), 'nodejs=22');
  }
  run('wineboot', '-i');
  run('winecfg', '-v', 'win10');
  const outfile = join(scratch, 'checks.cjs');
  buildSync({
    entryPoints: ['scripts/wine/checks.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
  });

  // Node under Wine cannot write to one of this system's pipes or terminals.
  const report = join(scratch, 'report');
  const output = openSync(report, 'w+');
  const args = [node, '--test-reporter=spec', toWindows(outfile), toWindows('dist/cz-ink.cjs')];
  const { status } = spawnSync('wine', args, { env, stdio: [output, output, output] });
  console.log(readFileSync(report, 'utf8'));
  process.exitCode = status ?? 1;
} finally {
  // This ends the server of the scratch folder's Wine, and no other.
  spawnSync('wineserver', ['-k'], { env });
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
