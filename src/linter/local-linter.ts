import { setImmediate as pause } from 'node:timers/promises';
import type { FieldOptions } from '../convention/convention.ts';
import { findRequiredTexts } from '../convention/required-text/find.ts';
import { createFixContext } from '../convention/fix-context.ts';
import { filterAccepted, namedScopes, probeScopes } from '../convention/probe/field-options.ts';
import { withWarnings } from '../convention/prompt-rules.ts';
import { resolveConvention } from '../convention/resolve.ts';
import type { ResolvedConvention } from '../convention/resolve.ts';
import { addTrailersWithGit } from '../git/trailers.ts';
import { checkMessage, readLinted } from '../lint/check.ts';
import { applyAllFixes, judgeWithFixes } from '../lint/find-fixes.ts';
import type { FixContext } from '../lint/find-fixes.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { trace } from '../system/output.ts';
import { checkMany } from './check-many.ts';
import { formatPath, listHookSources } from './choose-config.ts';
import { loadLinter } from './open.ts';
import type { Opened } from './open.ts';
import type { ProjectLocation, Service } from './linter.ts';

/** What JSON would drop from a rule's value, as text. */
function visible(_key: string, value: unknown): unknown {
  if (value instanceof RegExp) return String(value);
  if (value instanceof Set || value instanceof Map) return [...value] as unknown[];
  return typeof value === 'function' ? '[function]' : value;
}

/** The child's side of the protocol. */
export function createService(onFile: (name: string) => void): Service {
  let place: ProjectLocation;
  let opened: Promise<Opened>;
  let resolved: ResolvedConvention;
  const scopeOptions = new Map<string, Promise<FieldOptions>>();

  const scopesFor = (type: string): Promise<FieldOptions> => {
    const options = scopeOptions.get(type) ?? probeScopes(resolved.probe, type);
    scopeOptions.set(type, options);
    return options;
  };
  const createContext = (cleanupOptions: CleanupOptions): FixContext => ({
    ...createFixContext(resolved, cleanupOptions, scopesFor),
    addTrailers: addTrailersWithGit,
  });

  return {
    async open(where) {
      place = where;
      opened = loadLinter(where, onFile);
      await opened;
    },
    async load() {
      const { linter, commitlint, file, prompt: loadPrompt } = await opened;
      const { prompt, sources, warnings } = await loadPrompt();
      // Any lint makes commitlint check the rules' settings, so a broken one fails here.
      await linter.lint('check the config\n');
      resolved = await resolveConvention(
        linter.configured ? withWarnings(linter, prompt) : linter,
        prompt,
        pause,
      );
      trace('worked out the convention');
      return {
        convention: resolved.convention,
        namedScopes: namedScopes(resolved.probe),
        conflicts: resolved.conflicts,
        warnings,
        sources: [
          { part: 'rules', file },
          ...listHookSources(place),
          ...sources.map((source) => ({ ...source, file: formatPath(source.file, place.root) })),
        ],
        commitlint: { version: commitlint.version, bundled: commitlint.bundled },
      };
    },
    setup: async () => (await opened).setup,
    async rules() {
      return JSON.parse(JSON.stringify((await opened).linter.rules, visible)) as Record<
        string,
        unknown
      >;
    },
    async lint(text, comment) {
      return (await (await opened).linter.lint(text, { comment })).findings;
    },
    strictRules: async () => (await opened).strictRules,
    read: (text, cleanupOptions) => readLinted(createContext(cleanupOptions), text),
    judge: (answers, cleanupOptions) => judgeWithFixes(createContext(cleanupOptions), answers),
    fixAll: (answers, cleanupOptions) => applyAllFixes(createContext(cleanupOptions), answers),
    check: (text, comment) => checkMessage(createContext({}), text, comment),
    findRequiredTexts: (answers, cleanupOptions, facts) =>
      findRequiredTexts({ ...resolved.probe, cleanupOptions }, answers, facts),
    checkMany: (texts) => checkMany(createContext({}), texts),
    async scopes(type, most) {
      if (most === undefined || scopeOptions.has(type)) return scopesFor(type);
      const options = await probeScopes(resolved.probe, type, most);
      if (!options.partial) scopeOptions.set(type, Promise.resolve(options));
      return options;
    },
    filterAccepted: (field, values, type) => filterAccepted(resolved.probe, field, values, type),
    aiOptions() {
      const {
        aiModel: model,
        aiCount: count,
        aiIgnore: ignore,
        aiLanguage,
      } = resolved.probe.prompt;
      return Promise.resolve({ model, count, ignore, language: aiLanguage });
    },
    async modelQuestion(parts) {
      const { aiQuestion, capitalSubject = null } = resolved.probe.prompt;
      const question = await aiQuestion?.({ ...parts, upperCaseSubject: capitalSubject });
      return typeof question === 'string' ? question : undefined;
    },
  };
}
