// Decides whether a config is certain to give the same verdicts if it is loaded again. The commit-msg
// hook then skips what the form has just linted, and the next form of a run keeps the linter.
import { readText } from '../../system/files.ts';
import { isSamePath } from '../../system/paths.ts';
import { listAt, stringAt, valueAt } from '../../system/value-at.ts';
import { stampConfig } from './stamps.ts';

/** Which config the linter has loaded, and how it runs. */
export interface LinterSetup {
  readonly root: string;
  readonly folder: string;
  readonly config: string | undefined;
  /** Whether an option named the config, so that a hook without that option would not find it. */
  readonly isNamed: boolean;
  readonly strict: boolean;
  /** The stamp of the config's files, from just before they were loaded. */
  readonly stamp: string;
  /** The environment variables that the config's text names, with their values. */
  readonly variables: Readonly<Record<string, string | null>>;
  /**
   * Whether a verdict depends on nothing but the message and the above. It is false wherever the
   * config may read the index or another file, and where an option has added to the config.
   */
  readonly isCertain: boolean;
}

/** How a commit-msg hook has been told to lint. */
export interface HookSetup {
  /** The top of the work tree. */
  readonly root: string;
  readonly folder?: string;
  readonly config?: string;
  readonly strict?: boolean;
}

/** The packages that hold only data or types, and Node's modules whose use can be told by name. */
const KNOWN_MODULE =
  /^(?:@commitlint\/(?:types|config-conventional|config-angular)|conventional-changelog-[a-z]+|cz-git|czg|cz-ink|(?:node:)?(?:fs|os|path|url))$/;
const IMPORT = /\b(?:from\s*(?=["'])|import\s*(?=["'(])|require\s*(?=\())\(?\s*(["'][^"']*["'])?/g;
const VARIABLE = /\bprocess\.env\.(\w+)/g;
const READS_OUTSIDE_STATE =
  /\b(?!write|append)\w+Sync\b|\b(?:readFile|readdir|promises|createRequire|fetch|Date)\b|\bprocess\b(?!\.env\.\w)|\$import/;
/** These are common words too, so they count only beside an import of `fs`. */
const READS_FILES =
  /\b(?:access|exists|[lf]?stat|statfs|open|opendir|read|readlink|realpath|glob|watch|watchFile|openAsBlob|\w*ReadStream)\b/;

/** Whether a config's text can come to only one result, whatever else the disk holds. */
export function isSelfContained(path: string): boolean {
  const text = readText(path);
  if (text === undefined) return false;
  if (!/\.[cm]?[jt]s$/.test(path)) return !text.includes('$import');
  const modules = [...text.matchAll(IMPORT)].map(([, quoted = '']) => quoted.slice(1, -1));
  const importsFs = modules.includes('fs') || modules.includes('node:fs');
  const reads = READS_OUTSIDE_STATE.test(text) || (importsFs && READS_FILES.test(text));
  return modules.every((name) => KNOWN_MODULE.test(name)) && !reads;
}

/** Whether these configs give the same result for as long as this stamp stays the same. */
export function areFixedByStamp(files: readonly string[], stamp: string): boolean {
  return files.every((file) => stamp.includes(file) && isSelfContained(file));
}

/** Whether a loaded config takes nothing from code that is unknown. A plugin may read the index. */
export function usesOnlyKnownPackages(config: unknown): boolean {
  const plugins = Object.keys(valueAt(config, 'plugins') ?? {});
  const parser = stringAt(config, 'parserPreset', 'name');
  const names = [...listAt(config, 'extends'), ...(parser ? [parser] : [])];
  return plugins.length === 0 && names.every((name) => KNOWN_MODULE.test(String(name)));
}

/** Reads the environment variables that these config files name. */
export function readNamedVariables(files: readonly string[]): LinterSetup['variables'] {
  const uses = files.flatMap((file) => [...(readText(file) ?? '').matchAll(VARIABLE)]);
  return Object.fromEntries(uses.map(([, name = '']) => [name, process.env[name] ?? null]));
}

function hasSameStamp({ root, folder, config, stamp }: LinterSetup): boolean {
  return stamp === stampConfig(root, folder, config ? [config] : []);
}

/** Whether the rules and the prompt config are unchanged, and depend on nothing else on the disk. */
export function wouldLoadTheSame(setup: LinterSetup, promptFiles: readonly string[]): boolean {
  return setup.isCertain && areFixedByStamp(promptFiles, setup.stamp) && hasSameStamp(setup);
}

/** Whether the hook that calls this would give every message the verdict that `setup` gave it. */
export function holdsInHook(setup: LinterSetup, hook: HookSetup): boolean {
  const { root, folder, config } = setup;
  return (
    setup.isCertain &&
    isSamePath(root, hook.root) &&
    isSamePath(folder, hook.folder ?? hook.root) &&
    (hook.config ? config !== undefined && isSamePath(config, hook.config) : !setup.isNamed) &&
    setup.strict === Boolean(hook.strict) &&
    Object.entries(setup.variables).every(([name, was]) => was === (process.env[name] ?? null)) &&
    hasSameStamp(setup)
  );
}
