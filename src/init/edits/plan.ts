import { existsSync, lstatSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isFile } from '../../system/files.ts';
import { formatPathFrom } from '../../system/paths.ts';
import { decodeText, encodeText, requireValidText } from '../../system/encoding.ts';

/** A file's content and permissions at one moment. */
export interface FileSnapshot {
  readonly bytes: Buffer;
  readonly mode: number;
}

/** One file as it is and as it will be. `before` is undefined for a new file. */
export interface Edit {
  readonly path: string;
  readonly before: FileSnapshot | undefined;
  readonly after: FileSnapshot;
  readonly reasons: readonly string[];
}

/** A program to run once the files are written. */
export interface Task {
  readonly words: readonly string[];
  /** Where it runs, if that is not the repository's root. */
  readonly folder?: string;
  readonly reason: string;
  /** The absolute paths of the files that it may change, which a failure restores. */
  readonly touches?: readonly string[];
}

/** Reads a file; undefined where the path holds none. */
export function takeSnapshot(path: string): FileSnapshot | undefined {
  if (!isFile(path)) return undefined;
  return { bytes: readFileSync(path), mode: statSync(path).mode & 0o7777 };
}

/** Where a path leads through symbolic links, even if nothing is there yet. */
export function resolveLinks(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  if (dirname(path) === path) return path;
  const folder = resolveLinks(dirname(path));
  const here = join(folder, basename(path));
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const isLink = isFolder && lstatSync(here, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? resolve(folder, readlinkSync(here)) : here;
}

/** Everything that init would do. Reads see earlier writes; the disk is left alone. */
export class Plan {
  readonly tasks: Task[] = [];
  /** What init cannot do safely, and leaves to the user. */
  readonly notes: string[] = [];
  /** The scripts that git has to start, whether or not they are executable already. */
  readonly programs = new Set<string>();
  /** The value to give `alias.cz`. */
  alias: string | undefined;
  readonly root: string;
  readonly #edits = new Map<string, Edit>();

  constructor(root: string) {
    this.root = root;
  }

  get edits(): Edit[] {
    return [...this.#edits.values()];
  }

  get isEmpty(): boolean {
    return this.#edits.size === 0 && this.tasks.length === 0 && this.alias === undefined;
  }

  #current(name: string): FileSnapshot | undefined {
    const path = resolve(this.root, name);
    return this.#edits.get(path)?.after ?? takeSnapshot(path);
  }

  /** The text of a file, named from the repository's root; undefined where there is none. */
  read(name: string): string | undefined {
    const file = this.#current(name);
    return file && decodeText(file.bytes).text;
  }

  /** Plans a file's content. Its encoding, byte-order mark and mode stay. */
  write(name: string, content: string | Buffer, reason: string): void {
    const { bytes = Buffer.alloc(0), mode = 0o644 } = this.#current(name) ?? {};
    const encode = (text: string): Buffer => {
      const old = decodeText(bytes);
      if (text === old.text) return bytes;
      // The edit would lose the bytes that could not be read.
      requireValidText(old, formatPathFrom(this.root, name));
      return encodeText(old.markedEncoding ? `\ufeff${text}` : text, old.markedEncoding);
    };
    const next = typeof content === 'string' ? encode(content) : content;
    if (!next.equals(bytes)) this.#record(name, { bytes: next, mode }, reason);
  }

  /** Plans to let whoever may read a file run it. */
  makeExecutable(name: string, reason: string): void {
    this.programs.add(resolve(this.root, name));
    const file = this.#current(name);
    if (!file || file.mode & 0o100 || process.platform === 'win32') return;
    this.#record(name, { ...file, mode: file.mode | ((file.mode & 0o444) >> 2) }, reason);
  }

  #record(name: string, after: FileSnapshot, reason: string): void {
    const path = resolve(this.root, name);
    const earlier = this.#edits.get(path);
    const before = earlier ? earlier.before : takeSnapshot(path);
    const reasons = [...new Set([...(earlier?.reasons ?? []), reason])];
    this.#edits.set(path, { path, before, after, reasons });
  }
}
