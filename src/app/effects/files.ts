import type { ChangedFile } from '../../changes/changed-file.ts';
import type { FileList } from '../../form/files.ts';
import type { Change } from '../../git/change.ts';
import { addLineCounts, listFilesWithCounts } from '../../git/line-counts.ts';
import { listChangedFiles } from '../../git/status.ts';
import { trace } from '../../system/output.ts';
import { describeError } from '../../text/failure.ts';
import { getCurrentChange } from '../form-context.ts';
import type { FormContext } from '../form-context.ts';
import type { Store } from '../store.ts';

/** The Files row as the form opens. With something staged, only those paths are known so far. */
export function describeFirstFiles({ change, picking, draftKey }: FormContext): FileList {
  const known = change.paths.map((path): ChangedFile => ({ path, status: 'M', staged: 'whole' }));
  return {
    all: picking?.files ?? known,
    loaded: picking?.files !== undefined,
    editable: picking !== undefined,
    mayBeEmpty: picking?.mayBeEmpty ?? true,
    addsToCommit: picking !== undefined && draftKey.origin === 'amend',
  };
}

/** Lists the changed files for the Files row, and then counts their lines. The function that this gives lists them anew. */
export function loadFilesLive(store: Store, context: FormContext): () => Promise<void> {
  const { repository, picking } = context;
  let round = 0;
  let shown: Change | undefined;

  const load = async (known?: readonly ChangedFile[]): Promise<void> => {
    const asked = ++round;
    const show = (all: readonly ChangedFile[]): void =>
      void (asked === round && store.dispatch({ kind: 'files', all }));
    const keepList = (error: unknown): void => {
      trace(`the files were not listed: ${describeError(error)}`);
      show(store.state().settled.files?.all ?? []);
    };
    if (!picking) return listFilesWithCounts(shown ?? context.change).then(show, keepList);
    try {
      const files = known ?? (await listChangedFiles(repository));
      show(files);
      addLineCounts(repository, files).then(show, keepList);
    } catch (error) {
      keepList(error);
    }
  };
  const followChange = (): void => {
    const change = getCurrentChange(context, store.state().settled);
    if (change === shown) return;
    shown = change;
    void load(picking?.files);
  };
  store.watch(followChange);
  followChange();
  return () => load();
}
