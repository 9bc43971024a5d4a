import { isRecord } from '../text/json.ts';
import { valueAt } from './dialect.ts';
import type { Source } from './dialect.ts';
import { DEFAULT_EMOJI } from './dialects/cz-git.ts';
import { mergePrompts } from './merge.ts';
import type { Prompt } from './prompt.ts';
import { translate } from './translate.ts';

interface Layer {
  readonly file: string;
  readonly prompt: Prompt;
}

/** The prompt that several files make together. */
export interface Resolved {
  prompt: Prompt;
  sources: { part: string; file: string }[];
  warnings: string[];
}

function defaultEmoji(sources: readonly Source[], written: Prompt): Layer[] {
  const asking = sources.find(({ config }) => valueAt(config, 'useEmoji') === true);
  if (!asking || !written.useEmoji || written.types) return [];
  return [{ file: asking.file, prompt: { labels: { type: DEFAULT_EMOJI } } }];
}

/** A file has a say in a part if it sets it first, or adds a key to it. */
function filesBehind(part: keyof Prompt, layers: readonly Layer[]): string[] {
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

/** Translates and merges sources, the strongest first. Presets rank last wherever they stand. */
export function resolvePrompt(sources: readonly Source[]): Resolved {
  const translated = sources.map((source) => ({ ...source, ...translate(source) }));
  const written = translated.filter(({ kind }) => kind !== 'preset');
  const layers = [
    ...written,
    ...defaultEmoji(written, mergePrompts(written.map(({ prompt }) => prompt))),
    ...translated.filter(({ kind }) => kind === 'preset'),
  ];
  const prompt = mergePrompts(layers.map((layer) => layer.prompt));
  return {
    prompt,
    sources: (Object.keys(prompt) as (keyof Prompt)[]).flatMap((part) =>
      filesBehind(part, layers).map((file) => ({ part, file })),
    ),
    warnings: [...new Set(translated.flatMap(({ warnings }) => warnings))],
  };
}
