import { isUtf8 } from 'node:buffer';
import { resolve } from 'node:path';
import { takeSnapshot } from './disk.ts';
import type { Snapshot } from './disk.ts';

const BYTE_ORDER_MARK = '\uFEFF';

/** One file as it is and as it will be. `before` is undefined for a new file. */
export interface Edit {
  readonly path: string;
  readonly before: Snapshot | undefined;
  readonly after: Snapshot;
  readonly reasons: readonly string[];
}

/** A program to run once the files are written. */
export interface Task {
  readonly words: readonly string[];
  /** Where it runs, if that is not the repository's root. */
  readonly folder?: string;
  readonly reason: string;
  /** The files that it may change, which a failure restores. */
  readonly touches?: readonly string[];
}

type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'latin1';

function detectEncoding(bytes: Buffer): Encoding {
  // UTF-16 starts with its byte-order mark, or with an ASCII letter beside a zero byte.
  const start = bytes.length % 2 === 0 ? bytes.toString('latin1', 0, 2) : '';
  if (/^(?:\xff\xfe|[^\0]\0)/.test(start)) return 'utf16le';
  if (/^(?:\xfe\xff|\0[^\0])/.test(start)) return 'utf16be';
  // Latin-1 maps every byte to itself, so text in an unknown encoding survives an edit.
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

function decode(bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  return encoding === 'utf16be'
    ? Buffer.from(bytes).swap16().toString('utf16le')
    : bytes.toString(encoding);
}

function encode(text: string, encoding: Encoding): Buffer {
  return encoding === 'utf16be'
    ? Buffer.from(text, 'utf16le').swap16()
    : Buffer.from(text, encoding);
}

/** The text of a file, without its byte-order mark. */
export function decodeSnapshot({ bytes }: Snapshot): string {
  const text = decode(bytes);
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

/** Everything that init would do. Reads see earlier writes; the disk is left alone. */
export class Plan {
  readonly tasks: Task[] = [];
  /** What init cannot do safely, and leaves to the user. */
  readonly notes: string[] = [];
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

  #current(name: string): Snapshot | undefined {
    const path = resolve(this.root, name);
    return this.#edits.get(path)?.after ?? takeSnapshot(path);
  }

  /** The text of a file, named from the repository's root; undefined where there is none. */
  read(name: string): string | undefined {
    const file = this.#current(name);
    return file && decodeSnapshot(file);
  }

  /** Plans a file's content. Its encoding, byte-order mark and mode stay. */
  write(name: string, content: string | Buffer, reason: string): void {
    const { bytes = Buffer.alloc(0), mode = 0o644 } = this.#current(name) ?? {};
    const mark = decode(bytes).startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    const next =
      typeof content === 'string' ? encode(mark + content, detectEncoding(bytes)) : content;
    if (!next.equals(bytes)) this.#record(name, { bytes: next, mode }, reason);
  }

  /** Plans to let whoever may read a file run it. */
  makeExecutable(name: string, reason: string): void {
    const file = this.#current(name);
    if (!file || file.mode & 0o100 || process.platform === 'win32') return;
    this.#record(name, { ...file, mode: file.mode | ((file.mode & 0o444) >> 2) }, reason);
  }

  #record(name: string, after: Snapshot, reason: string): void {
    const path = resolve(this.root, name);
    const { before, reasons } = this.#edits.get(path) ?? {
      before: takeSnapshot(path),
      reasons: [],
    };
    this.#edits.set(path, { path, before, after, reasons: [...new Set([...reasons, reason])] });
  }
}
