// The child process that runs a project's linter or its release tool. It answers the requests of
// system/child-process.ts until its parent goes away.
import type * as LinterChunk from '../../commitlint/process/local-linter.ts';
import type * as ReleaseChunk from '../../release/analyze.ts';
import { cacheCompiledModules } from '../../system/cache.ts';
import type { ChildReply, ChildRequest, ServiceName } from '../../system/child-process.ts';
import { isFirstRun, loadChunk, saveCaches } from '../../system/chunks.ts';
import type { ConfigHost } from '../../system/config-host.ts';
import { debugging } from '../../system/output.ts';
import { describeError, isFailure } from '../../system/failure.ts';

const sendToParent = process.send?.bind(process);
// Some tools take `process.send` to mean that they were started by a process of their own kind.
process.send = undefined;

function send(reply: ChildReply): void {
  sendToParent?.({ czInk: JSON.stringify(reply) }, undefined, undefined, () => undefined);
}

const host: ConfigHost = {
  enterFolder: (folder) => process.chdir(folder),
  beforeRunning: (file) => send({ kind: 'running', file }),
};
const name = process.argv[2] as ServiceName;
const service: object =
  name === 'linter'
    ? (loadChunk(name) as typeof LinterChunk).createLocalLinter(host)
    : (loadChunk(name) as typeof ReleaseChunk).createLocalRelease(host);
const saveModules = isFirstRun() ? undefined : cacheCompiledModules();
let hasSaved = false;

/** A child is killed and never exits, so it saves its compiled code while its parent still runs. */
function saveOnce(): void {
  if (hasSaved) return;
  hasSaved = true;
  saveCaches();
  saveModules?.();
}

async function answer({ id, method, args }: ChildRequest): Promise<void> {
  try {
    const call = Reflect.get(service, method) as (...args: unknown[]) => unknown;
    // JSON has turned each missing argument into null.
    const value = await call.apply(
      service,
      args.map((arg) => arg ?? undefined),
    );
    // `check` exits as soon as it knows the release, but the form should not wait for a save.
    if (method === 'analyze') saveOnce();
    send({ kind: 'result', id, value });
    if (method === 'load') saveOnce();
  } catch (error) {
    if (debugging) console.error(isFailure(error) ? (error.cause ?? error) : error);
    send({ kind: 'error', id, message: describeError(error) });
  }
}

process.on('message', (request: string) => void answer(JSON.parse(request) as ChildRequest));
process.on('disconnect', () => process.exit());
