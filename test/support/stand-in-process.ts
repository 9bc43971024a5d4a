// Lends the test's own process to one run of a program, and takes it back when the program exits.
import childProcess from 'node:child_process';
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';

const { spawn } = childProcess;
const { openSync } = fs;
const EVENTS = ['exit', 'uncaughtException', 'SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** A stream that hands each piece of text to `write` at once. */
export const createOutput = (write) =>
  new Writable({
    write(chunk, _encoding, done) {
      if (chunk.length > 0) write(String(chunk));
      done();
    },
  });

/** Replaces some properties of an object, and gives the function that puts them back. */
function replace(object, values) {
  const originals = Object.getOwnPropertyDescriptors(object);
  for (const [key, value] of Object.entries(values))
    Object.defineProperty(object, key, { value, configurable: true, writable: true });
  return () =>
    Object.keys(values).forEach((key) => Object.defineProperty(object, key, originals[key]));
}

/** Changes the environment in place, since `os.homedir` does not see a replaced `process.env`. */
function setEnvironment(env) {
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  for (const [name, value] of Object.entries(env))
    if (value !== undefined) process.env[name] = value;
}

/** Starts a child. What it writes to the descriptors 1 and 2 reaches `streams` when it exits. */
function spawnWithStreams(streams, scratch, file, args, options = {}) {
  const { stdio = 'pipe' } = options;
  const logs = [];
  const redirect = (each, at) => {
    const descriptor = each === 'inherit' ? at : each;
    if (descriptor === 0) return 'ignore';
    if (descriptor !== 1 && descriptor !== 2) return each;
    const path = join(fs.mkdtempSync(join(scratch, 'output-')), 'log');
    logs.push({ path, stream: streams[descriptor], opened: openSync(path, 'w') });
    return logs.at(-1).opened;
  };
  const asked = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio];
  const child = spawn(file, args, { ...options, stdio: asked.map(redirect) });
  for (const { opened } of logs) fs.closeSync(opened);
  return child.on('exit', () =>
    logs.forEach(({ path, stream }) => stream.write(fs.readFileSync(path))),
  );
}

/** Makes a child say nothing more, so that the code that waits for it never goes on. */
function silence(child) {
  for (const each of [child, ...child.stdio]) each?.removeAllListeners('data');
  child.removeAllListeners().on('error', () => undefined);
  return child;
}

function createSilentChild() {
  const [stdin, stdout, stderr] = [0, 1, 2].map(() => new PassThrough());
  return Object.assign(new EventEmitter(), { stdin, stdout, stderr, kill: () => true });
}

/**
 * Calls `start` with this folder, environment and standard streams as the process's own.
 * `process.exit` ends only the run: it calls the run's `exit` listeners and stops its children.
 */
export function runInThisProcess(start, { cwd, env, streams, scratch }) {
  const before = { cwd: process.cwd(), env: { ...process.env } };
  const listeners = new Map(EVENTS.map((event) => [event, process.rawListeners(event)]));
  const listAdded = (event) =>
    process.rawListeners(event).filter((each) => !listeners.get(event).includes(each));
  const children = [];
  let hasExited = false;
  let resolveStatus;
  const status = new Promise((resolve) => (resolveStatus = resolve));

  const exit = (code = process.exitCode ?? 0) => {
    if (hasExited) return;
    hasExited = true;
    for (const listener of listAdded('exit')) listener(code);
    for (const stream of streams) stream.on('error', () => undefined).destroy();
    for (const child of children) silence(child).kill('SIGKILL');
    void takeBack().then(() => resolveStatus(code));
  };
  const [stdin, stdout, stderr] = streams;
  const undo = [
    replace(process, { stdin, stdout, stderr, exit }),
    replace(childProcess, {
      spawn(...args) {
        if (hasExited) return createSilentChild();
        children.push(spawnWithStreams(streams, scratch, ...args));
        return children.at(-1);
      },
    }),
    // The terminal of the person who runs the tests is not the program's.
    replace(fs, {
      openSync: (path, ...rest) => openSync(path === '/dev/tty' ? '' : path, ...rest),
    }),
  ];
  async function takeBack() {
    // Work that was under way gets to its next wait while it still has the run's folder.
    for (let turn = 0; turn < 3; turn++) await nextTurn();
    for (const event of EVENTS) for (const each of listAdded(event)) process.off(event, each);
    for (const each of undo) each();
    syncBuiltinESMExports();
    process.exitCode = undefined;
    process.chdir(before.cwd);
    setEnvironment(before.env);
  }
  syncBuiltinESMExports();
  process.chdir(cwd);
  setEnvironment(env);
  void start();

  const kill = (signal) => {
    const handlers = signal === 'SIGKILL' ? [] : listAdded(signal);
    for (const handler of handlers) handler(signal);
    if (handlers.length === 0) exit(137);
  };
  return { status, kill };
}
