import type { ChangedFile } from '../src/changes/changed-file.ts';
import { NO_SELECTION } from '../src/changes/selection.ts';
import { readFormStart } from '../src/commit/form-start.ts';
import type { Convention } from '../src/convention/convention.ts';
import { createForm } from '../src/form/reduce.ts';
import type { Action, Form, Size } from '../src/form/state.ts';
import { usesScreenReader } from '../src/system/locale.ts';
import type { Device } from '../src/terminal/device.ts';
import type { Services } from './services.ts';

/** A screen reader gets words in place of symbols, such as `focused:` for `❯`. They need more room. */
const SCREEN_READER_COLUMNS = 8;

/** Measures the part of the window that the form may be laid out in. */
export function measureWindow(device: Device): Size {
  const { columns, rows } = device.size();
  return { columns: columns - (usesScreenReader() ? SCREEN_READER_COLUMNS : 0), rows };
}

/** Makes the form from what git alone knows. It takes keys, but acts on none before its start. */
export function createFirstForm({ project, pending, change, device }: Services): Form {
  const { picking, draftKey, heading } = pending;
  const isAmending = draftKey.origin === 'amend';
  const known = change.paths.map((path): ChangedFile => ({ path, status: 'M', staged: 'whole' }));
  const title = heading ?? project.requireRepository().branch ?? 'detached HEAD';
  return createForm({
    size: measureWindow(device),
    cleanupOptions: pending.cleanupOptions,
    ownCleanupOptions: pending.withoutDraft?.cleanupOptions,
    escape: pending.escape,
    guidance: pending.initial.guidance,
    status: [...title.split('\t'), ...(isAmending ? ['amending'] : [])],
    selectedFiles: picking?.selectedFiles ?? NO_SELECTION,
    files: {
      all: picking?.files ?? known,
      loaded: picking?.files !== undefined,
      editable: picking !== undefined,
      mayBeEmpty: picking?.mayBeEmpty ?? true,
      addsToCommit: picking !== undefined && isAmending,
    },
  });
}

/** Reads the draft or the initial message, and gives the actions that start the form on it. */
export async function readStartActions(
  { project, pending, draftSaver }: Services,
  convention: Convention,
): Promise<Action[]> {
  const start = await readFormStart(project, pending, convention.style, draftSaver);
  return [
    { kind: 'convention', convention },
    { kind: 'banner', name: 'drafts', text: start.warnings.join(' ') },
    { kind: 'start', ...start, hasInput: start.restored || pending.initial.typed },
    ...(pending.repairing ? [{ kind: 'key', name: 'show-errors' } as const] : []),
  ];
}
