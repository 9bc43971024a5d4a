import { dirname, join } from 'node:path';
import { findDraftFolder } from '../../drafts/draft-store.ts';
import { differsFromIndex } from '../../changes/selection.ts';
import { UNKNOWN_FILES } from '../../form/files.ts';
import { createForm, reduce } from '../../form/reduce.ts';
import type { Action, Form } from '../../form/state.ts';
import { findGitConfigFiles } from '../../git/config-files.ts';
import { isBlank, NO_ANSWERS } from '../../message/answers.ts';
import { supportsUnicode } from '../../system/locale.ts';
import { stampFile } from '../../config/load/stamps.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import type { LoadedConvention } from '../../linter/linter.ts';
import { listSourceFiles } from '../../linter/convention-cache.ts';
import type { FormContext } from '../form-context.ts';
import { formatStatusLine } from '../status-line.ts';
import type { RenderForm } from '../view.tsx';
import { readValidFrame, writeFrame } from './frame-cache.ts';
import { listDraftFiles, stampSources, usesFirstFrame } from './validity.ts';
import type { FrameConditions, FrameSources } from './validity.ts';

type DraftSources = Pick<FrameSources, 'draftFolder' | 'ignoredDrafts'>;

/** No empty form is as tall as this. */
const AMPLE_ROWS = 1000;

/**
 * Makes the form as it is before any key and any suggestion. Its Files row is blank,
 * since the next run will have other files.
 */
function createEmptyForm(context: FormContext, { convention }: LoadedConvention): Form {
  const { device, cleanupOptions } = context;
  const actions: Action[] = [
    { kind: 'convention', convention },
    { kind: 'start', answers: NO_ANSWERS },
  ];
  const status = formatStatusLine(context);
  return actions.reduce(
    reduce,
    createForm({ size: device.size(), cleanupOptions, status, files: UNKNOWN_FILES }),
  );
}

/** A frame that left nothing out suits every window that it fits. Any other suits one height. */
function findHeights(
  form: Form,
  renderForm: RenderForm,
): Pick<FrameConditions, 'fewestRows' | 'mostRows'> {
  const { columns, rows } = form.size;
  const whole = renderForm({ ...form, size: { columns, rows: AMPLE_ROWS } });
  const fewestRows = whole.lines.length + 1;
  return rows >= fewestRows ? { fewestRows } : { fewestRows: rows, mostRows: rows };
}

/** Lists where a `.git` would put the current folder in another repository. */
function listRepositoryMarkers(folder: string, root: string): string[] {
  const isTop = folder === root || folder === dirname(folder);
  return [join(folder, '.git'), ...(isTop ? [] : listRepositoryMarkers(dirname(folder), root))];
}

function findSources(
  { repository, project }: FormContext,
  loaded: LoadedConvention,
  drafts: DraftSources,
): FrameSources | undefined {
  const { root, gitFolder } = repository;
  const gitConfig = findGitConfigFiles(repository);
  // A template can gain text at any time, even if it is empty or missing now.
  if (!gitConfig || gitConfig.hasTemplate) return undefined;
  return {
    root,
    gitFolder,
    ...drafts,
    configFiles: listSourceFiles(project.place, loaded),
    gitFiles: [
      ...gitConfig.files,
      ...listRepositoryMarkers(project.place.cwd, root),
      // In a repository with a reftable, the file HEAD does not name the branch.
      join(gitFolder, 'reftable/tables.list'),
    ],
  };
}

function saveFrame(
  context: FormContext,
  loaded: LoadedConvention,
  drafts: DraftSources,
  renderForm: RenderForm,
): void {
  const { device } = context;
  const convention = fingerprint(JSON.stringify(loaded.convention));
  if (readValidFrame(device)?.convention === convention) return;
  const sources = findSources(context, loaded, drafts);
  if (!sources) return;
  const form = createEmptyForm(context, loaded);
  const conditions: FrameConditions = {
    sources,
    stamp: stampSources(sources),
    columns: form.size.columns,
    ...findHeights(form, renderForm),
    colorDepth: device.colorDepth,
    unicode: supportsUnicode(),
  };
  writeFrame({ frame: renderForm(form), convention, conditions });
}

/** Whether a form has no text, no earlier draft to go back to, and nothing to tell the user. */
function isEmpty({ answers, selectedFiles, undo, notice, banners }: Form): boolean {
  return (
    isBlank(answers) &&
    !differsFromIndex(selectedFiles) &&
    undo.length === 0 &&
    !notice &&
    !Object.values(banners).some(Boolean)
  );
}

/**
 * Gives a function that saves the empty form's frame under a convention, unless the cache has that
 * frame already. `started` is the form as it has just started. If that is not empty, no frame is
 * to be saved, and this gives undefined.
 */
export function createFrameSaver(
  context: FormContext,
  started: Form,
  renderForm: RenderForm,
): ((loaded: LoadedConvention) => void) | undefined {
  if (!usesFirstFrame() || !isEmpty(started)) return undefined;
  const draftFolder = findDraftFolder(context.repository.gitFolder, context.repository.branch);
  const drafts = { draftFolder, ignoredDrafts: listDraftFiles(draftFolder).map(stampFile) };
  return (loaded) => saveFrame(context, loaded, drafts, renderForm);
}
