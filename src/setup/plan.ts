import { isUtf8 } from 'node:buffer';
import { resolve } from 'node:path';
import { snapshot } from './disk.ts';
import type { Snapshot } from './disk.ts';

const BYTE_ORDER_MARK = '\uFEFF';

/** One file as it is and as it will be. `before` is undefined for a new file. */
export interface Edit {
  readonly path: string;
  readonly before: Snapshot | undefined;
  readonly after: Snapshot;
  readonly reasons: readonly string[];
}

/** A program to run once the files are written. Its words never come from the user's files. */
export interface Task {
  readonly words: readonly string[];
  readonly reason: string;
  /** The files that it may change, which a failure restores. */
  readonly touches?: readonly string[];
}

// Latin-1 maps every byte to itself, so text in an unknown encoding survives an edit.
const detectEncoding = (bytes: Buffer): BufferEncoding => (isUtf8(bytes) ? 'utf8' : 'latin1');

/** The text of a file, without its byte-order mark. */
export function decodeSnapshot({ bytes }: Snapshot): string {
  const text = bytes.toString(detectEncoding(bytes));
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
    return this.#edits.get(path)?.after ?? snapshot(path);
  }

  /** The text of a file, named from the repository's root; undefined where there is none. */
  read(name: string): string | undefined {
    const file = this.#current(name);
    return file && decodeSnapshot(file);
  }

  /** Plans a file's content. Its encoding, byte-order mark and mode stay. */
  write(name: string, content: string | Buffer, reason: string): void {
    const { bytes = Buffer.alloc(0), mode = 0o644 } = this.#current(name) ?? {};
    const encoding = detectEncoding(bytes);
    const mark = bytes.toString(encoding, 0, 3) === BYTE_ORDER_MARK ? BYTE_ORDER_MARK : '';
    const next = typeof content === 'string' ? Buffer.from(mark + content, encoding) : content;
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
    const { before, reasons } = this.#edits.get(path) ?? { before: snapshot(path), reasons: [] };
    this.#edits.set(path, { path, before, after, reasons: [...new Set([...reasons, reason])] });
  }
}
