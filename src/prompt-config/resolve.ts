import { isRecord } from '../system/value-at.ts';
import { getOption } from './dialect.ts';
import type { Source } from './dialect.ts';
import { DEFAULT_EMOJI } from './dialects/cz-git.ts';
import { mergePrompts } from './merge.ts';
import type { Prompt } from './prompt.ts';
import { translate } from './translate.ts';

interface Layer {
  readonly file: string;
  readonly prompt: Prompt;
}

/** The prompt that several files make together, and where it came from. */
export interface LoadedPrompt {
  prompt: Prompt;
  /** Each key of `prompt` with each file that has a say in it, the strongest first. */
  sources: { part: string; file: string }[];
  files: string[];
  warnings: string[];
}

/** cz-git's own emoji, for a config that sets `useEmoji` and lists no types. */
function makeDefaultEmojiLayer(sources: readonly Source[], written: Prompt): Layer[] {
  const sourceWithEmoji = sources.find(({ config }) => getOption(config, 'useEmoji') === true);
  if (!sourceWithEmoji || !written.useEmoji || written.types) return [];
  return [{ file: sourceWithEmoji.file, prompt: { labels: { type: DEFAULT_EMOJI } } }];
}

/** The files that a setting comes from: the strongest that sets it, and any that add keys to it. */
function listContributingFiles(part: keyof Prompt, layers: readonly Layer[]): string[] {
  const taken = new Set<string>();
  const files = new Set<string>();
  for (const { file, prompt } of layers) {
    const value = prompt[part];
    if (value === undefined) continue;
    if (!isRecord(value)) return [file];
    const keys = Object.keys(value);
    if (part === 'labels' || keys.some((key) => !taken.has(key))) files.add(file);
    for (const key of keys) taken.add(key);
  }
  return [...files];
}

/** Translates and merges sources, the strongest first. Presets are always the weakest. */
export function resolvePrompt(sources: readonly Source[]): LoadedPrompt {
  const translations = sources.map((source) => ({ ...source, ...translate(source) }));
  const written = translations.filter(({ kind }) => kind !== 'preset');
  const layers = [
    ...written,
    ...makeDefaultEmojiLayer(written, mergePrompts(written.map(({ prompt }) => prompt))),
    ...translations.filter(({ kind }) => kind === 'preset'),
  ];
  const prompt = mergePrompts(layers.map((layer) => layer.prompt));
  return {
    prompt,
    sources: (Object.keys(prompt) as (keyof Prompt)[]).flatMap((part) =>
      listContributingFiles(part, layers).map((file) => ({ part, file })),
    ),
    files: [...new Set(sources.map(({ file }) => file))],
    warnings: [...new Set(translations.flatMap(({ warnings }) => warnings))],
  };
}
