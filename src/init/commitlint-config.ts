import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listSearchedFolders } from '../commitlint/load/linter-config-names.ts';
import { PROMPT_CONFIG_NAMES } from '../prompt-config/load/config-names.ts';
import type { Plan } from './edits/plan.ts';
import type { ProjectLocation } from '../commitlint/load/project-location.ts';
import { USUAL_TYPES } from '../message/type-names.ts';
import { listOwnTypes } from '../suggest/style/conventional.ts';
import { findStyle, readRecentMessages } from '../suggest/style/learn.ts';
import type { LearnedStyle } from '../suggest/style/learn.ts';
import { readText } from '../system/files.ts';
import { formatPathFrom } from '../system/paths.ts';
import { Failure } from '../system/failure.ts';
import { isRecord } from '../system/value-at.ts';
import { unifyLineEnds } from '../text/lines.ts';
import { checkCommits, isRefused } from '../branch/check-commits.ts';
import { readConfigIn } from './project.ts';
import type { InspectedProject } from './project.ts';

/** The preset that a new config extends. */
export const PRESET = '@commitlint/config-conventional';
const USUAL_NAMES = USUAL_TYPES.map(({ value }) => value);

type Config = NonNullable<ProjectLocation['plannedConfig']>;

/** The commitlint config that a project has once the plan is applied. */
export interface ConfigPlan {
  readonly namesPreset: boolean;
  /** The new config, if init writes one. */
  readonly config?: Config;
  /** How many of the recent commits the new config accepts, and which style they have. */
  readonly fit?: {
    readonly accepted: number;
    readonly total: number;
    readonly learned: LearnedStyle;
  };
}

/** The config that lints today: the file that a search finds, if the hook names none, and its text. */
function findConfig(project: InspectedProject): { file?: string; text: string } | undefined {
  const { lintCall, lintFolder } = project;
  if (lintCall && (lintCall.configText !== undefined || lintCall.extends.length > 0)) {
    return { text: [...lintCall.extends, lintCall.config && readText(lintCall.config)].join('\n') };
  }
  // A new config would hide even one above the repository.
  return listSearchedFolders(lintFolder).map(readConfigIn).find(Boolean);
}

/** JSON with each list on one line, so that a rule takes one line. */
function formatJson(value: unknown, indent = ''): string {
  if (Array.isArray(value)) return `[${value.map((item) => formatJson(item, indent)).join(', ')}]`;
  const members = Object.entries(isRecord(value) ? value : {}).map(
    ([key, member]) => `${indent}  ${JSON.stringify(key)}: ${formatJson(member, `${indent}  `)}`,
  );
  return members.length > 0 ? `{\n${members.join(',\n')}\n${indent}}` : JSON.stringify(value);
}

/** Conventional Commits, with some types beyond the usual ones. */
function createConventionalConfig(ownTypes: readonly string[]): Config {
  const rules = {
    'type-enum': [2, 'always', [...USUAL_NAMES, ...ownTypes]],
    ...(ownTypes.some((type) => type !== type.toLowerCase()) && { 'type-case': [0] }),
  };
  return { extends: [PRESET], ...(ownTypes.length > 0 && { rules }) };
}

/** Whether a text is a config as a plain init wrote it. Nothing is lost if that one is replaced. */
function isUntouched(text: string): boolean {
  const types = /"type-enum": \[2, "always", \[(.*)\]\]/.exec(text)?.[1]?.match(/\w+/g) ?? [];
  const written = formatJson(createConventionalConfig(types.slice(USUAL_NAMES.length)));
  return unifyLineEnds(text).trim() === written;
}

/** Plans a commitlint config if there is none: Conventional Commits, or else the history's style. */
export async function planCommitlintConfig(
  project: InspectedProject,
  plan: Plan,
  fromHistory: boolean,
): Promise<ConfigPlan> {
  const { root, lintFolder } = project;
  // JSON is the one format that every commitlint loads, whatever the package's type.
  const file = join(lintFolder, '.commitlintrc.json');
  const old = findConfig(project);
  const keptConfig = { namesPreset: old?.text.includes(PRESET) === true };
  const hasRules = /rules|extends|require|import|from/.test(old?.text ?? '');
  if (old?.file && !hasRules && !project.lintCall?.defaultConfig) {
    const name = formatPathFrom(root, old.file);
    plan.notes.push(
      `${name} has no rules, so the hook will refuse every commit. Have it extend ${PRESET}.`,
    );
  }
  if (old && !fromHistory) return keptConfig;

  const messages = await readRecentMessages(root);
  const learned = findStyle(messages);
  const config = fromHistory
    ? learned.style?.config
    : createConventionalConfig(listOwnTypes(messages));
  const text = `${formatJson(config)}\n`;
  if (old && !(old.file === file && isUntouched(old.text))) {
    const name = old.file ? formatPathFrom(root, old.file) : 'The config that the hook names';
    if (old.text !== text)
      plan.notes.push(`${name} stays. To get the history's style, remove it and run init again.`);
    return keptConfig;
  }
  const noStyle = 'reason' in learned ? learned.reason : '';
  if (!config) {
    throw new Failure(
      `no style can be learned, since ${noStyle}.\nFor Conventional Commits, run:`,
      { ownCommand: ['init'] },
    );
  }
  const kind = fromHistory
    ? `the history's style (${learned.style?.description})`
    : 'Conventional Commits';
  plan.write(file, text, `a commitlint config for ${kind}`);
  const prompt = PROMPT_CONFIG_NAMES.find(
    (name) => name.includes('config.') && existsSync(join(lintFolder, name)),
  );
  if (prompt && !fromHistory) {
    plan.notes.push(
      `If ${prompt} has types of its own, list them in a type-enum rule in ${formatPathFrom(root, file)}.`,
    );
  }
  const planned = { config, namesPreset: text.includes(PRESET) };
  if (messages.length === 0) return planned;
  const commits = messages.map((message) => ({ message }));
  const linter = project.openLinter(config);
  const checks = await checkCommits(linter, commits, { toText: (message) => message });
  const accepted = checks.filter((check) => !isRefused(check)).length;
  return { ...planned, fit: { accepted, total: messages.length, learned } };
}
