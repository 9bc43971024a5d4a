import { isAbsolute } from 'node:path';
import { setImmediate as pause } from 'node:timers/promises';
import type { FieldOptions, LoadedConvention } from '../convention/convention.ts';
import { createFixContext } from '../convention/fix-context.ts';
import { namedScopes, probeScopes } from '../convention/probe/field-options.ts';
import { withWarnings } from '../convention/prompt-rules.ts';
import { resolveConvention } from '../convention/resolve.ts';
import type { ResolvedConvention } from '../convention/resolve.ts';
import type { FixContext } from '../verdict/find-fixes.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import { trace } from '../../system/output.ts';
import { formatPathFrom } from '../../system/paths.ts';
import { listHookSources } from '../load/choose-config.ts';
import type { LoadedLinter } from '../load/load-linter.ts';

/** A convention, with all that is needed to judge messages by it. */
export interface ConventionSession {
  readonly loaded: LoadedConvention;
  readonly probe: ResolvedConvention['probe'];
  /** The files that the prompt config was read from. */
  readonly promptFiles: readonly string[];
  readonly findScopes: (type: string, max?: number, filter?: string) => Promise<FieldOptions>;
  readonly createContext: (cleanupOptions: CleanupOptions) => FixContext;
}

/** Loads the prompt config, and works out the convention of a linter. */
export async function startConventionSession(
  loadedLinter: LoadedLinter,
): Promise<ConventionSession> {
  const { place, linter, commitlint, file, rulesFrom, strictRules } = loadedLinter;
  const { prompt, sources, warnings, files } = await loadedLinter.loadPrompt();
  // Any lint makes commitlint check the rules' settings, so a broken one fails here.
  await linter.lint('check the config\n');
  const rules = linter.configured ? withWarnings(linter, prompt) : linter;
  const resolved = await resolveConvention(rules, prompt, pause);
  const { probe } = resolved;
  const { aiModel, aiCount, aiIgnore, aiLanguage } = probe.prompt;
  trace('worked out the convention');

  const scopesByType = new Map<string, Promise<FieldOptions>>();
  const findScopes: ConventionSession['findScopes'] = async (type, max, filter) => {
    // A filter's matches do not wait for the whole list.
    if (filter) return probeScopes(probe, type, max, filter);
    const options = scopesByType.get(type) ?? probeScopes(probe, type, max);
    if (max === undefined || !(await options).partial) scopesByType.set(type, options);
    return options;
  };
  return {
    probe,
    promptFiles: files.filter((each) => isAbsolute(each)),
    findScopes,
    createContext: (cleanupOptions) => ({
      ...createFixContext(resolved, cleanupOptions, (type) => findScopes(type)),
      addTrailers: async (...args) =>
        (await import('../../git/trailers.ts')).addTrailersWithGit(...args),
    }),
    loaded: {
      convention: resolved.convention,
      rulesFrom,
      strictRules,
      namedScopes: namedScopes(probe),
      aiOptions: { model: aiModel, count: aiCount, ignore: aiIgnore, language: aiLanguage },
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
