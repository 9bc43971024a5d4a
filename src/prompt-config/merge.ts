import { FIELD } from '../message/fields.ts';
import { isRecord } from '../system/value-at.ts';
import type { Choice, Prompt } from './prompt.ts';

type Choices = readonly Choice[];

/** Drops the keys whose value is undefined or an empty object. */
function dropUnsetKeys(prompt: Prompt): Prompt {
  const isSet = (value: unknown): boolean =>
    isRecord(value) ? Object.keys(value).length > 0 : value !== undefined;
  return Object.fromEntries(Object.entries(prompt).filter(([, value]) => isSet(value)));
}

/** The choices, with the descriptions and emoji that `labels` give the same values. */
function relabel(choices: Choices, labels: Choices = []): Choices {
  const byValue = new Map(labels.map((label) => [label.value, label]));
  return choices.map((choice) => ({ ...choice, ...byValue.get(choice.value) }));
}

function mergeLabels(strong: Prompt, weak: Prompt): Prompt['labels'] {
  const listed = new Map<string, Choices | undefined>([
    [FIELD.type, [...(strong.types ?? []), ...(strong.moreTypes ?? [])]],
    [FIELD.scope, strong.scopes],
  ]);
  const labels = new Map(Object.entries(strong.labels ?? {}));
  for (const [field, weakLabels] of Object.entries(weak.labels ?? {})) {
    const strongLabels = labels.get(field) ?? [];
    const known = new Set(weakLabels.map(({ value }) => value));
    labels.set(field, [
      ...relabel(relabel(weakLabels, listed.get(field)), strongLabels),
      ...strongLabels.filter(({ value }) => !known.has(value)),
    ]);
  }
  return Object.fromEntries(labels);
}

function mergeTwo(strong: Prompt, weak: Prompt): Prompt {
  const relabelled: Prompt = {
    ...weak,
    types: weak.types && relabel(weak.types, strong.labels?.type),
    moreTypes: weak.moreTypes && relabel(weak.moreTypes, strong.labels?.type),
    scopes: weak.scopes && relabel(weak.scopes, strong.labels?.scope),
  };
  const merged = new Map<string, unknown>(Object.entries(relabelled));
  for (const [part, value] of Object.entries(dropUnsetKeys(strong))) {
    const weakValue = merged.get(part);
    merged.set(part, isRecord(value) && isRecord(weakValue) ? { ...weakValue, ...value } : value);
  }
  return dropUnsetKeys({ ...Object.fromEntries(merged), labels: mergeLabels(strong, weak) });
}

/**
 * Merges prompts, the strongest first. A list or a single value replaces a weaker one; records
 * merge by key, and descriptions and emoji by the choice that they belong to.
 */
export function mergePrompts(prompts: readonly Prompt[]): Prompt {
  return prompts.reduceRight((weak, strong) => mergeTwo(strong, weak), {});
}
