import { setImmediate as pause } from 'node:timers/promises';
import type { FieldOptions } from '../convention/convention.ts';
import { findRequiredTexts } from '../convention/required-text/find.ts';
import { createFixContext } from '../convention/fix-context.ts';
import { filterAccepted, namedScopes, probeScopes } from '../convention/probe/field-options.ts';
import { withWarnings } from '../convention/prompt-rules.ts';
import { resolveConvention } from '../convention/resolve.ts';
import type { ResolvedConvention } from '../convention/resolve.ts';
import { checkMessage, readLinted } from '../lint/check.ts';
import { applyAllFixes, judgeWithFixes } from '../lint/find-fixes.ts';
import type { FixContext } from '../lint/find-fixes.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { findReleaseTool } from '../release/find-tool.ts';
import { trace } from '../system/output.ts';
import { formatPathFrom } from '../system/paths.ts';
import { memoizeLast } from '../text/memoize.ts';
import { checkMany } from './check-many.ts';
import { listHookSources } from './choose-config.ts';
import { createReleaseRunner } from './release-runner.ts';
import { loadLinter } from './open.ts';
import type { Opened } from './open.ts';
import type { ConfigHost } from './choose-config.ts';
import type { Linter, LoadedConvention, ProjectLocation } from './linter.ts';

/** What JSON would drop from a rule's value, as text. */
function visible(_key: string, value: unknown): unknown {
  if (value instanceof RegExp) return String(value);
  if (value instanceof Set || value instanceof Map) return [...value] as unknown[];
  return typeof value === 'function' ? '[function]' : value;
}

/** A linter that shares its process leaves the working folder as it is. */
const SHARED_PROCESS: ConfigHost = { enterFolder: () => undefined, beforeRunning: () => undefined };

/** A convention, with all that is needed to judge messages by it. */
interface Session {
  readonly loaded: LoadedConvention;
  readonly probe: ResolvedConvention['probe'];
  readonly scopes: Linter['scopes'];
  readonly createContext: (cleanupOptions: CleanupOptions) => FixContext;
}

async function startSession(place: ProjectLocation, opened: Opened): Promise<Session> {
  const { linter, commitlint, file, rulesFrom } = opened;
  const { prompt, sources, warnings } = await opened.prompt();
  // Any lint makes commitlint check the rules' settings, so a broken one fails here.
  await linter.lint('check the config\n');
  const rules = linter.configured ? withWarnings(linter, prompt) : linter;
  const resolved = await resolveConvention(rules, prompt, pause);
  const { probe } = resolved;
  trace('worked out the convention');

  const scopesByType = new Map<string, Promise<FieldOptions>>();
  const scopes: Linter['scopes'] = async (type, most, filter) => {
    // A filter's matches do not wait for the whole list.
    if (filter) return probeScopes(probe, type, most, filter);
    const options = scopesByType.get(type) ?? probeScopes(probe, type, most);
    if (most === undefined || !(await options).partial) scopesByType.set(type, options);
    return options;
  };
  return {
    probe,
    scopes,
    createContext: (cleanupOptions) => ({
      ...createFixContext(resolved, cleanupOptions, (type) => scopes(type)),
      addTrailers: async (...args) =>
        (await import('../git/trailers.ts')).addTrailersWithGit(...args),
    }),
    loaded: {
      convention: resolved.convention,
      rulesFrom,
      namedScopes: namedScopes(probe),
      conflicts: resolved.conflicts,
      warnings: [
        ...warnings,
        ...(rulesFrom === 'default' && place.historyProblem ? [place.historyProblem] : []),
      ],
      sources: [
        { part: 'rules', file },
        ...listHookSources(place),
        ...sources.map((source) => ({ ...source, file: formatPathFrom(place.root, source.file) })),
      ],
      commitlint: { version: commitlint.version, bundled: commitlint.bundled },
    },
  };
}

/**
 * A linter in this process. A config that prints, exits or hangs does so here, so the commands call
 * it through child-linter.ts. Only tests, whose configs are known, call it directly.
 */
export function createLocalLinter(host: ConfigHost = SHARED_PROCESS): Linter {
  let place: ProjectLocation;
  let opened: Promise<Opened>;
  let session: Promise<Session> | undefined;
  let isClosed = false;
  const findSource = memoizeLast(findReleaseTool);
  const runRelease = createReleaseRunner(host);
  /** Returns to the caller's working folder if a config has left it. */
  const runConfig = async <T>(run: () => Promise<T>): Promise<T> => {
    const folder = host === SHARED_PROCESS ? process.cwd() : undefined;
    try {
      return await run();
    } finally {
      if (folder && !isClosed && process.cwd() !== folder) process.chdir(folder);
    }
  };
  const load = (): Promise<Session> =>
    (session ??= opened.then((linter) => runConfig(() => startSession(place, linter))));
  const createContext = async (cleanupOptions: CleanupOptions = {}): Promise<FixContext> =>
    (await load()).createContext(cleanupOptions);

  return {
    open(where) {
      [place, session] = [where, undefined];
      opened = runConfig(() => loadLinter(where, host));
      // Whatever is asked next reports a failure.
      opened.catch(() => undefined);
    },
    close: () => void (isClosed = true),
    setup: async () => (await opened).setup,
    async rules() {
      const json = JSON.stringify((await opened).linter.rules, visible);
      return JSON.parse(json) as Record<string, unknown>;
    },
    strictRules: async () => (await opened).strictRules,
    lint: async (text, comment) => (await (await opened).linter.lint(text, { comment })).findings,
    load: async () => (await load()).loaded,
    read: async (text, options) => readLinted(await createContext(options), text),
    judge: async (answers, options) => judgeWithFixes(await createContext(options), answers),
    fixAll: async (answers, options) => applyAllFixes(await createContext(options), answers),
    check: async (text, comment) => checkMessage(await createContext(), text, comment),
    checkMany: async (texts, fix) => checkMany(await createContext(), texts, fix),
    findRequiredTexts: async (answers, cleanupOptions, facts) =>
      findRequiredTexts({ ...(await load()).probe, cleanupOptions }, answers, facts),
    scopes: async (type, most, filter) => (await load()).scopes(type, most, filter),
    filterAccepted: async (field, values, type) =>
      filterAccepted((await load()).probe, field, values, type),
    async release(commits) {
      const source = findSource(place.root);
      return source && runConfig(() => runRelease(source, commits));
    },
    async aiOptions() {
      const { aiModel, aiCount, aiIgnore, aiLanguage } = (await load()).probe.prompt;
      return { model: aiModel, count: aiCount, ignore: aiIgnore, language: aiLanguage };
    },
    async modelQuestion(parts) {
      const { aiQuestion, capitalSubject = null } = (await load()).probe.prompt;
      const question = await aiQuestion?.({ ...parts, upperCaseSubject: capitalSubject });
      return typeof question === 'string' ? question : undefined;
    },
  };
}
