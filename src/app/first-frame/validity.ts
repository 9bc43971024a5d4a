// Every rule for when a saved first frame may be painted. The launcher runs this before it loads
// anything else, so it starts no process and imports little.
import { join } from 'node:path';
import type { Size } from '../../form/state.ts';
import { supportsUnicode, usesScreenReader } from '../../system/locale.ts';
import { debugging } from '../../system/output.ts';
import { listFolder, readText, stampConfig, stampFile } from '../../config/load/stamps.ts';
import { fingerprint } from '../../text/fingerprint.ts';

/** The variables that can change the repository, git's config or a prompt's config. */
const VARIABLES = /^((GIT|CZ)_.*|HOME|XDG_CONFIG_HOME)$/i;
/** With one of these files in its folder, git has prepared a message. */
const PREPARED_MESSAGES = ['MERGE_MSG', 'SQUASH_MSG'];

/** The places on the disk that a first frame depends on. All paths are absolute. */
export interface FrameSources {
  readonly root: string;
  readonly gitFolder: string;
  readonly draftFolder: string;
  /** The stamps of old drafts that the form neither restores nor offers. */
  readonly ignoredDrafts: readonly string[];
  /** The files that the convention was read from. */
  readonly configFiles: readonly string[];
  /** git's config files, and the other files that decide which repository and branch this is. */
  readonly gitFiles: readonly string[];
}

/** The state of things in which a first frame was drawn. */
export interface FrameConditions {
  readonly sources: FrameSources;
  /** What `stampSources` gave. */
  readonly stamp: string;
  readonly columns: number;
  /** The window heights that give this frame. Without `mostRows`, any taller one does. */
  readonly fewestRows: number;
  readonly mostRows?: number;
  readonly colorDepth: number;
  readonly unicode: boolean;
}

/**
 * Whether this run paints and saves a first frame at all. Any argument may change what the form
 * opens with, a screen reader would read the form twice, and a trace would be printed over it.
 */
export function usesFirstFrame(): boolean {
  return process.argv.length === 2 && !usesScreenReader() && !debugging;
}

/** Stamps the branch, the configs and the environment. */
export function stampSources({ root, gitFolder, configFiles, gitFiles }: FrameSources): string {
  const variables = Object.keys(process.env).filter((name) => VARIABLES.test(name));
  const parts = [
    readText(join(gitFolder, 'HEAD')),
    stampConfig(root, process.cwd(), configFiles),
    ...gitFiles.map(stampFile),
    ...variables.sort().map((name) => `${name}=${process.env[name]}`),
  ];
  // A variable may hold a key for the model, which must not be written to the cache.
  return fingerprint(parts.join('\0'));
}

/** Lists the files of a branch's drafts. */
export function listDraftFiles(draftFolder: string): string[] {
  const names = listFolder(draftFolder).filter((name) => name.endsWith('.json'));
  return names.map((name) => join(draftFolder, name));
}

function hasMessageWaiting({ gitFolder, draftFolder, ignoredDrafts }: FrameSources): boolean {
  return (
    listDraftFiles(draftFolder).some((file) => !ignoredDrafts.includes(stampFile(file))) ||
    PREPARED_MESSAGES.some((name) => stampFile(join(gitFolder, name)) !== 'missing')
  );
}

/** Whether the form would open empty, on the same branch and with the same configs. */
export function matchesProject({ sources, stamp }: FrameConditions): boolean {
  return !hasMessageWaiting(sources) && stampSources(sources) === stamp;
}

/** Whether the form would be laid out and coloured in the same way. */
export function matchesTerminal(saved: FrameConditions, size: Size, colorDepth: number): boolean {
  return (
    size.columns === saved.columns &&
    size.rows >= saved.fewestRows &&
    size.rows <= (saved.mostRows ?? Infinity) &&
    colorDepth === saved.colorDepth &&
    supportsUnicode() === saved.unicode
  );
}
