import childProcess from 'node:child_process';
import fs from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { BIN, ROOT, SHARED_CACHE, tool } from './paths.ts';
import { FORM_IS_UP, startInPty, Terminal } from './terminal.ts';

// These stay the real ones while a run in this process has `spawn` replaced.
const { execFileSync, spawn } = childProcess;

export const CONVENTIONAL = "export default { extends: ['@commitlint/config-conventional'] };\n";

/** The packages of a project that has commitlint 21 installed. */
export const COMMITLINT = ['@commitlint/cli', '@commitlint/config-conventional'];

/** A command's words. A string is split at spaces. */
export const splitCommand = (command) => (Array.isArray(command) ? command : command.split(' '));

function kill(pid) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

function filesIn(folder) {
  if (!fs.existsSync(folder)) return [];
  const paths = fs.readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  // A file that is being saved may be gone by now.
  return paths.filter((path) => fs.statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** A git repository in a scratch folder, with a home folder of its own and `cz-ink` on PATH. */
export class Repo {
  #hasStartedProgram = false;

  constructor(name) {
    this.scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'cz-ink-test-')));
    onTestFinished(() => {
      if (this.#hasStartedProgram) for (const { pid } of this.processes()) kill(pid);
      return rm(this.scratch, { recursive: true, force: true, maxRetries: 5 });
    });
    this.home = join(this.scratch, 'home');
    this.dir = join(this.home, name);
    const bin = join(this.scratch, 'bin');
    for (const folder of [this.dir, bin]) fs.mkdirSync(folder, { recursive: true });
    fs.symlinkSync(BIN, join(bin, 'cz-ink'));
    fs.writeFileSync(
      join(this.home, '.gitconfig'),
      '[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n',
    );
    this.env = {
      PATH: [bin, dirname(process.execPath), process.env.PATH].join(delimiter),
      HOME: this.home,
      LANG: 'C.UTF-8',
      TERM: 'xterm-256color',
      GIT_CONFIG_NOSYSTEM: '1',
      npm_config_cache: join(this.scratch, 'npm-cache'),
    };
  }

  path(name) {
    return join(this.dir, name);
  }

  write(name, content, mode) {
    fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content, { mode });
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  hook(name, script) {
    this.write(`.git/hooks/${name}`, `#!/bin/sh\n${script}\n`, 0o755);
  }

  /** Makes a package of `test/tools` available as `name`. */
  link(name, from = name) {
    const target = this.path(`node_modules/${name}`);
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.symlinkSync(from.startsWith('/') ? from : tool(from), target);
  }

  /** Takes cz-ink off PATH, and installs it and some tools in a folder as devDependencies are. */
  install(tools = [], folder = '.') {
    fs.rmSync(join(this.scratch, 'bin/cz-ink'), { force: true });
    fs.mkdirSync(this.path(`${folder}/node_modules/.bin`), { recursive: true });
    const link = (from, name) => fs.symlinkSync(from, this.path(`${folder}/node_modules/${name}`));
    link(ROOT, 'cz-ink');
    link(BIN, '.bin/cz-ink');
    for (const name of tools) {
      link(tool(name), name);
      link(tool(`.bin/${name}`), `.bin/${name}`);
    }
    return this;
  }

  git(...args) {
    return execFileSync('git', args, {
      cwd: this.dir,
      env: this.env,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  }

  stage(name = 'change.txt', content = `${Math.random()}\n`) {
    this.write(name, content);
    this.git('add', '--', name);
  }

  /** Commits a change without running hooks. */
  commit(message, name) {
    this.stage(name);
    this.git('-c', 'core.hooksPath=/dev/null', 'commit', '--cleanup=verbatim', '-m', message);
  }

  /** The message as git stores it, less its final line break. */
  message(revision = 'HEAD') {
    const object = this.git('cat-file', 'commit', revision);
    return object.slice(object.indexOf('\n\n') + 2).replace(/\n$/, '');
  }

  commitCount() {
    return Number(this.git('rev-list', '--count', '--all'));
  }

  /** The paths of the saved drafts. */
  drafts() {
    return filesIn(this.path('.git/cz-ink')).filter((file) => file.endsWith('.json'));
  }

  caches() {
    return filesIn(join(this.home, '.cache/cz-ink'));
  }

  /** The running processes that have this repository's home folder. */
  processes() {
    // Only Linux has /proc, and only the terminal tests leave processes behind.
    if (!fs.existsSync('/proc')) return [];
    return fs.readdirSync('/proc').flatMap((pid) => {
      try {
        const read = (name) => fs.readFileSync(`/proc/${pid}/${name}`, 'utf8').split('\0');
        if (!read('environ').includes(`HOME=${this.home}`)) return [];
        return [{ pid: Number(pid), command: read('cmdline').join(' ') }];
      } catch {
        return [];
      }
    });
  }

  /** A command's options, with its folder and environment in full. */
  settings({ cwd = '.', env, ...rest }) {
    return { cwd: this.path(cwd), env: { ...this.env, ...env }, ...rest };
  }

  /** Starts a command in a pty. */
  open(command = 'cz-ink', options = {}) {
    this.#hasStartedProgram = true;
    return new Terminal(startInPty('/usr/bin/env', splitCommand(command), this.settings(options)));
  }

  /** Starts a command in a pty and waits for the form. */
  async form(command, options) {
    return this.open(command, options).sees(FORM_IS_UP);
  }

  /** Runs a command with no terminal. */
  run(command, { input = '', ...options } = {}) {
    const [file, ...args] = splitCommand(command);
    this.#hasStartedProgram = true;
    const child = spawn(file, args, { ...this.settings(options), detached: true });
    const result = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (data) => (result.stdout += data));
    child.stderr.setEncoding('utf8').on('data', (data) => (result.stderr += data));
    child.stdin.on('error', () => undefined).end(input);
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status) => resolve({ ...result, status }));
    });
  }
}

/**
 * A repository with one staged file. `config` is the text of `commitlint.config.mjs`, or an object
 * for `.commitlintrc.json`. `packages` are linked from `test/tools`. With `ownCache`, cz-ink's cache
 * starts empty, and `caches()` lists it.
 */
export function createRepo(
  { name = 'project', config, files = {}, hooks = {}, packages = [], staged = true, ownCache } = {},
  Kind = Repo,
) {
  const repo = new Kind(name);
  if (Kind === Repo && !ownCache) repo.env.XDG_CACHE_HOME = SHARED_CACHE;
  repo.git('init', '--quiet');
  repo.write('.git/info/exclude', 'node_modules\n');
  if (typeof config === 'string') repo.write('commitlint.config.mjs', config);
  else if (config) repo.write('.commitlintrc.json', JSON.stringify(config));
  for (const [file, content] of Object.entries(files)) repo.write(file, content);
  for (const [hook, script] of Object.entries(hooks)) repo.hook(hook, script);
  for (const dependency of packages) repo.link(dependency);
  if (staged) repo.stage();
  return repo;
}
