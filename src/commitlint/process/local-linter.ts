import { isAbsolute } from 'node:path';
import { setImmediate as pause } from 'node:timers/promises';
import type { Answers, RequiredText } from '../../message/answers.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import type { QuestionParts } from '../../prompt-config/prompt.ts';
import type { ConfigHost } from '../../system/config-host.ts';
import { Failure } from '../../system/failure.ts';
import { trace } from '../../system/output.ts';
import { formatPathFrom } from '../../system/paths.ts';
import type { FieldOptions, LoadedConvention } from '../convention/convention.ts';
import { createFixContext } from '../convention/fix-context.ts';
import type { ConventionContext } from '../convention/fix-context.ts';
import { filterAccepted, listNamedScopes } from '../convention/probe/field-options.ts';
import { addPromptWarnings } from '../convention/prompt-rules.ts';
import { findRequiredTexts } from '../convention/required-text/find.ts';
import type { BranchFacts } from '../convention/required-text/find.ts';
import { resolveConvention } from '../convention/resolve.ts';
import { loadLinter } from '../load/load-linter.ts';
import type { LoadedLinter } from '../load/load-linter.ts';
import type { ProjectLocation } from '../load/project-location.ts';
import { wouldLoadTheSame } from '../load/setup.ts';
import type { LinterSetup } from '../load/setup.ts';
import { checkMessage, readLinted } from '../verdict/check-message.ts';
import type { RuleProblem } from '../verdict/configured-linter.ts';
import { applyAllFixes, judgeWithFixes } from '../verdict/find-fixes.ts';
import type { Problem, Verdict } from '../verdict/verdict.ts';
import { checkMany } from './check-many.ts';
import type { MessageCheck, WhichToFix } from './check-many.ts';
import type { Linter } from './linter.ts';

/** A convention, with all that is needed to judge messages by it. */
interface Session {
  readonly loaded: LoadedConvention;
  readonly context: ConventionContext;
  /** The files that the prompt config was read from. */
  readonly promptFiles: readonly string[];
}

/** Loads the prompt config, and works out the convention of a linter. */
async function startSession(loadedLinter: LoadedLinter): Promise<Session> {
  const { place, linter, commitlint, file, rulesFrom, strictRules } = loadedLinter;
  const { prompt, sources, warnings, files } = await loadedLinter.loadPrompt();
  // Any lint makes commitlint check the rules' settings, so a broken one fails here.
  await linter.lint('check the config\n');
  const rules = linter.configured ? addPromptWarnings(linter, prompt) : linter;
  const resolved = await resolveConvention(rules, prompt, pause);
  const { aiModel, aiCount, aiIgnore, aiLanguage } = prompt;
  trace('worked out the convention');
  const hookFiles = [...new Set(place.hook?.files)];
  const otherSources = [...hookFiles.map((file) => ({ part: 'hook', file })), ...sources];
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
        ...otherSources.map((each) => ({ ...each, file: formatPathFrom(place.root, each.file) })),
      ],
      commitlint: { version: commitlint.version, bundled: commitlint.bundled },
    },
  };
}

/** Spells out the parts of a rule's value that JSON would drop. */
function toJsonValue(_key: string, value: unknown): unknown {
  if (value instanceof RegExp) return String(value);
  if (value instanceof Set || value instanceof Map) return [...value] as unknown[];
  return typeof value === 'function' ? '[function]' : value;
}

/** The one definition of `Linter`'s methods. It loads each config when a question first needs it. */
export class LocalLinter {
  readonly #host: ConfigHost;
  #place: ProjectLocation | undefined;
  #linter: Promise<LoadedLinter> | undefined;
  #session: Promise<Session> | undefined;

  constructor(host: ConfigHost) {
    this.#host = host;
  }

  /** Says where the project is. It comes first, and may be repeated to lint by another location. */
  open(place: ProjectLocation): void {
    [this.#place, this.#linter, this.#session] = [place, undefined, undefined];
  }

  /** After this, every question fails. */
  close(): void {
    [this.#place, this.#linter, this.#session] = [undefined, undefined, undefined];
  }

  /** Loads the prompt config too, and works the convention out. */
  async load(): Promise<LoadedConvention> {
    return (await this.#getSession()).loaded;
  }

  /** Which config was loaded, and how. */
  async setup(): Promise<LinterSetup> {
    return (await this.#getLinter()).setup;
  }

  /** Whether loading the configs again is certain to change nothing. */
  async isUpToDate(): Promise<boolean> {
    return wouldLoadTheSame(await this.setup(), (await this.#getSession()).promptFiles);
  }

  async rules(): Promise<Record<string, unknown>> {
    const json = JSON.stringify((await this.#getLinter()).linter.rules, toJsonValue);
    return JSON.parse(json) as Record<string, unknown>;
  }

  /** What commitlint alone says of a text. A good message in the hook needs no more. */
  async lint(text: string, comment?: string): Promise<readonly RuleProblem[]> {
    return (await (await this.#getLinter()).linter.lint(text, { comment })).ruleProblems;
  }

  /** Reads a message into fields. */
  async read(text: string, cleanupOptions: CleanupOptions): Promise<Answers> {
    return readLinted(await this.#getContext(cleanupOptions), text);
  }

  async judge(answers: Answers, cleanupOptions: CleanupOptions): Promise<Verdict> {
    return judgeWithFixes(await this.#getContext(cleanupOptions), answers);
  }

  /** The verdict on the message once every fix has been applied. */
  async fixAll(answers: Answers, cleanupOptions: CleanupOptions): Promise<Verdict> {
    return applyAllFixes(await this.#getContext(cleanupOptions), answers);
  }

  /** Lints a text just as it is; `fixed` is the text with every fix applied. */
  async check(text: string, comment?: string): Promise<{ problems: Problem[]; fixed: Verdict }> {
    return checkMessage(await this.#getContext(), text, comment);
  }

  /** Lints the messages of commits. It may answer for only the first few, and is then asked again. */
  async checkMany(texts: readonly string[], fix?: WhichToFix): Promise<MessageCheck[]> {
    return checkMany(await this.#getContext(), texts, fix);
  }

  /** Those of the facts that the rules require of these answers, each with its place. */
  async findRequiredTexts(
    answers: Answers,
    cleanupOptions: CleanupOptions,
    facts: BranchFacts,
  ): Promise<RequiredText[]> {
    return findRequiredTexts(await this.#getContext(cleanupOptions), answers, facts);
  }

  /** The scopes that a type allows. With `max`, only that many are tried. */
  async scopes(type: string, max?: number, filter?: string): Promise<FieldOptions> {
    return (await this.#getContext()).findScopes(type, max, filter);
  }

  /** Those of some values that a field accepts under a type. */
  async filterAccepted(field: string, values: readonly string[], type: string): Promise<string[]> {
    return filterAccepted(await this.#getContext(), field, values, type);
  }

  /** The question for `--ai`, where the config has a function that writes it. */
  async modelQuestion(parts: QuestionParts): Promise<string | undefined> {
    const { aiQuestion, capitalSubject = null } = (await this.#getContext()).prompt;
    const question = await aiQuestion?.({ ...parts, upperCaseSubject: capitalSubject });
    return typeof question === 'string' ? question : undefined;
  }

  #getLinter(): Promise<LoadedLinter> {
    if (!this.#place) throw new Failure('the linter was closed.');
    return (this.#linter ??= loadLinter(this.#place, this.#host));
  }

  #getSession(): Promise<Session> {
    return (this.#session ??= this.#getLinter().then(startSession));
  }

  async #getContext(cleanupOptions: CleanupOptions = {}): Promise<ConventionContext> {
    return { ...(await this.#getSession()).context, cleanupOptions };
  }
}

/** For configs that neither exit, hang nor depend on the working folder, as in most tests. */
const PASSIVE_HOST: ConfigHost = { enterFolder: () => undefined, beforeRunning: () => undefined };

/** A linter with no guard around its configs. child-linter.ts and own-process-linter.ts add theirs. */
export function createLocalLinter(host = PASSIVE_HOST): Linter {
  return new LocalLinter(host);
}
