import { isAbsolute } from 'node:path';
import { setImmediate as pause } from 'node:timers/promises';
import { trace } from '../../system/output.ts';
import { formatPathFrom } from '../../system/paths.ts';
import type { LoadedConvention } from '../convention/convention.ts';
import { createFixContext } from '../convention/fix-context.ts';
import type { ConventionContext } from '../convention/fix-context.ts';
import { listNamedScopes } from '../convention/probe/field-options.ts';
import { addPromptWarnings } from '../convention/prompt-rules.ts';
import { resolveConvention } from '../convention/resolve.ts';
import { listHookSources } from '../load/choose-config.ts';
import type { LoadedLinter } from '../load/load-linter.ts';

/** A convention, with all that is needed to judge messages by it. */
export interface ConventionSession {
  readonly loaded: LoadedConvention;
  readonly context: ConventionContext;
  /** The files that the prompt config was read from. */
  readonly promptFiles: readonly string[];
}

/** Loads the prompt config, and works out the convention of a linter. */
export async function startConventionSession(
  loadedLinter: LoadedLinter,
): Promise<ConventionSession> {
  const { place, linter, commitlint, file, rulesFrom, strictRules } = loadedLinter;
  const { prompt, sources, warnings, files } = await loadedLinter.loadPrompt();
  // Any lint makes commitlint check the rules' settings, so a broken one fails here.
  await linter.lint('check the config\n');
  const rules = linter.configured ? addPromptWarnings(linter, prompt) : linter;
  const resolved = await resolveConvention(rules, prompt, pause);
  const { aiModel, aiCount, aiIgnore, aiLanguage } = prompt;
  trace('worked out the convention');
  return {
    context: {
      ...createFixContext(resolved, {}),
      addTrailers: async (...args) =>
        (await import('../../git/trailers.ts')).addTrailersWithGit(...args),
    },
    promptFiles: files.filter((each) => isAbsolute(each)),
    loaded: {
      convention: resolved.convention,
      rulesFrom,
      strictRules,
      namedScopes: listNamedScopes(resolved.probe),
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
