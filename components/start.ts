import { AS_STAGED } from '../src/changes/selection.ts';
import type { Snapshot } from '../src/changes/snapshot.ts';
import { readFormStart } from '../src/commit/form-start.ts';
import { listConfigFiles, maySetOption } from '../src/config/load/list-configs.ts';
import type { Convention } from '../src/convention/convention.ts';
import type { KeyName } from '../src/form/key.ts';
import { createForm } from '../src/form/reduce.ts';
import type { Action, Form, Size } from '../src/form/state.ts';
import type { ProjectLocation } from '../src/linter/linter.ts';
import { NO_ANSWERS } from '../src/message/answers.ts';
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

/** Whether the text of a config file suggests that it may turn the diff off. */
function mayHideDiff({ root, cwd, config, folder, hook }: ProjectLocation): boolean {
  const named = [config, hook?.config].filter((file) => file !== undefined);
  const folders = new Set([cwd, folder ?? hook?.folder ?? cwd]);
  return [...folders].some((each) => maySetOption(listConfigFiles(root, each, named), 'diff'));
}

/** Makes the form from what git alone knows. It takes keys, but acts on none before its start. */
export function createFirstForm({ project, pending, device }: Services, snapshot: Snapshot): Form {
  const { cleanupOptions, escape, canContinue, madeCommits, rewrittenFiles, fixup } = pending;
  return createForm({
    ...{ snapshot, cleanupOptions, escape, canContinue, madeCommits, rewrittenFiles },
    size: measureWindow(device),
    isSpoken: usesScreenReader(),
    isDiffInDoubt: mayHideDiff(project.place),
    guidance: pending.initial.guidance,
    heading: pending.heading?.split('\t'),
    selection: pending.selection ?? AS_STAGED,
    mayBeEmpty: pending.mayBeEmpty ?? true,
    canFixup: fixup !== undefined,
    fixup: fixup === 'given' ? { isGiven: true, setAside: NO_ANSWERS } : undefined,
  });
}

/** Reads the draft or the initial message, and gives the actions that start the form on it. */
export async function readStartActions(
  { project, pending, draftSaver }: Services,
  convention: Convention,
): Promise<Action[]> {
  const start = await readFormStart(project, pending, convention.style, draftSaver);
  const firstKeys: KeyName[] = [];
  if (pending.fixup === 'open') firstKeys.push('fixup');
  if (pending.repairing) firstKeys.push('show-errors');
  return [
    { kind: 'convention', convention },
    { kind: 'banner', name: 'drafts', text: start.warnings.join(' ') },
    { kind: 'start', ...start, firstKeys, hasInput: start.restored || pending.initial.typed },
  ];
}
