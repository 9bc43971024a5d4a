import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { open } from './session.ts';
import type { Session } from './session.ts';

export const PROGRAM = resolve('dist/cz-ink.cjs');
/** Kept between runs. The projects lie inside it, and so have its packages. */
const PEERS = join(tmpdir(), 'cz-ink-bench');
const PACKAGES = [
  'czg',
  'better-commits',
  '@commitlint/cli@21',
  '@commitlint/config-conventional@21',
];

const homes: string[] = [];
process.on('exit', () => homes.forEach((home) => rmSync(home, { recursive: true, force: true })));

/** A file of an installed peer. */
const findPeerFile = (file: string): string => join(PEERS, 'node_modules', file);

/** The program of an installed peer. */
export function findBin(name: string, command = name): string {
  const { bin } = JSON.parse(readFileSync(findPeerFile(`${name}/package.json`), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  return findPeerFile(join(name, typeof bin === 'string' ? bin : (bin[command] ?? '')));
}

/** Installs the other prompts, and commitlint, outside this project. */
export function installPeers(): void {
  if (existsSync(findPeerFile('.package-lock.json'))) return;
  mkdirSync(PEERS, { recursive: true });
  writeFileSync(join(PEERS, 'package.json'), '{}');
  execFileSync('npm', ['install', '--ignore-scripts', '--loglevel=error', ...PACKAGES], {
    cwd: PEERS,
    stdio: 'inherit',
  });
}

/** A repository with one staged file, and a home folder of its own. */
export interface Project {
  readonly home: string;
  readonly write: (name: string, text: string) => void;
  readonly git: (args: readonly string[], input?: string) => void;
  readonly open: (...args: string[]) => Session;
  /** Opens cz-ink with no draft. */
  readonly form: (...args: string[]) => Session;
}

/** `config` is the source of more keys for a config that extends config-conventional. */
export function createProject(config = '', ownCommitlint = true): Project {
  const home = mkdtempSync(join(ownCommitlint ? PEERS : tmpdir(), 'home-'));
  homes.push(home);
  const cwd = join(home, 'project');
  const env = { PATH: process.env.PATH ?? '', HOME: home, LANG: 'C.UTF-8', TERM: 'xterm-256color' };
  const project: Project = {
    home,
    write: (name, text) => {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text, { mode: 0o755 });
    },
    git: (args, input) => void execFileSync('git', args, { cwd, env, input }),
    open: (...args) => open(args, cwd, env),
    form: (...args) => {
      rmSync(join(cwd, '.git/cz-ink'), { recursive: true, force: true });
      return open([PROGRAM, ...args], cwd, env);
    },
  };
  project.write('../.gitconfig', '[user]\nname = Bench\nemail = bench@example.com\n');
  project.write(
    'commitlint.config.mjs',
    `export default { extends: ['@commitlint/config-conventional'], ${config} };`,
  );
  project.git(['init', '--quiet', '--initial-branch=main']);
  project.git(['add', '.']);
  return project;
}

/** Stages a source file in which every line has changed. */
export function stageSource(project: Project, lines: number): void {
  const line = (_: unknown, at: number): string =>
    `export const value${at} = compute(${Math.random()}, 'some words to fill the line');\n`;
  project.write('src/values.js', Array.from({ length: lines }, line).join(''));
  project.git(['add', 'src']);
}

/** Gives a project a history in which each commit changes one file. The work tree stays as it is. */
export function importCommits(
  project: Project,
  count: number,
  describe: (at: number) => { message: string; file: string },
): void {
  const data = (text: string): string => `data ${text.length}\n${text}\n`;
  const stream = Array.from({ length: count }, (_, at) => {
    const { message, file } = describe(at);
    const head = `commit refs/heads/main\ncommitter Bench <bench@example.com> ${1e9 + at} +0000\n`;
    return `${head}${data(message)}M 644 inline ${file}\n${data(String(at))}`;
  });
  project.git(['fast-import', '--quiet'], stream.join(''));
  project.git(['repack', '-adfq']);
  project.git(['reset', '--quiet']);
}
