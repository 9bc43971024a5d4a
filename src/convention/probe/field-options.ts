import { withFields } from '../../message/answers.ts';
import { own } from '../../text/own.ts';
import { enumOf } from './candidates.ts';
import type { Offer } from '../convention.ts';
import { USUAL_TYPES } from '../defaults.ts';
import { propertyOf, settingOf, stringsOf } from '../../lint/linter.ts';
import type { Choice } from '../../config/prompt.ts';
import { survey } from './probe-field.ts';
import type { Survey } from './probe-field.ts';
import { inBatches } from './trial.ts';
import type { Lab } from './trial.ts';

const valuesOf = (choices: readonly Choice[] = []): string[] => choices.map(({ value }) => value);

/** `labels` come in rising order of weight. A prompt's `narrowing` list wins if any of it passes. */
function offerFrom(found: Survey, narrowing: readonly string[], labels: readonly Choice[]): Offer {
  const passing = new Set(found.values);
  const kept = narrowing.filter((value) => passing.has(value));
  const described = new Map<string, Choice>();
  for (const label of labels) {
    const known = described.get(label.value);
    described.set(label.value, {
      ...known,
      ...label,
      description: label.description || known?.description,
    });
  }
  const choices = (kept.length > 0 ? [...new Set(kept)] : found.values).map((value) => {
    const label = described.get(value);
    return { value, description: label?.description ?? found.descriptions.get(value) };
  });
  const anything = choices.length > 0 || found.invented !== undefined || found.partial;
  return {
    choices,
    need: !found.emptyPasses ? 'required' : anything ? 'optional' : 'forbidden',
    // A field that must be filled, and where nothing tried passes, takes something we never guessed.
    custom: found.invented !== undefined || (!anything && !found.emptyPasses),
    example: found.particular ? found.invented : undefined,
    partial: found.partial || undefined,
    refused: found.partial ? [] : narrowing.filter((value) => !passing.has(value)),
  };
}

/** The types on offer. */
export async function offerTypes(lab: Lab): Promise<Offer> {
  const { types = [], moreTypes = [], labels } = lab.prompt;
  const labelled = labels?.type ?? [];
  const usual = valuesOf(labelled.length > 0 ? labelled : USUAL_TYPES);
  const found = await survey(lab, { field: 'type', listed: valuesOf(types), usual });
  const more = await inBatches(lab, valuesOf(moreTypes), async (type) =>
    (await found.passes(type)) ? [type] : [],
  );
  const values = [...new Set([...found.values, ...more.flat()])];
  // Teams describe their types in the order that they want them offered.
  const place = (type: string): number =>
    usual.includes(type) ? usual.indexOf(type) : usual.length;
  const alphabetical = values.every(
    (type, index) => index === 0 || (values[index - 1] ?? '') < type,
  );
  const ordered = alphabetical ? values.toSorted((a, b) => place(a) - place(b)) : values;
  const narrowing = [...(types.length > 0 ? valuesOf(types) : ordered), ...valuesOf(moreTypes)];
  return offerFrom({ ...found, values }, narrowing, [
    ...USUAL_TYPES,
    ...labelled,
    ...moreTypes,
    ...types,
  ]);
}

/** What a custom header field takes. */
export async function offerField(lab: Lab, field: string): Promise<Offer> {
  const labels = own(lab.prompt.labels, field) ?? [];
  const { types = [] } = lab.prompt;
  const emoji = [...USUAL_TYPES, ...types].flatMap(({ emoji: value, description }) =>
    value && field === 'emoji' ? [{ value, description }] : [],
  );
  const usual = [...new Set(valuesOf([...labels, ...emoji]))];
  const found = await survey(lab, { field, listed: [], usual });
  const offer = offerFrom(
    found,
    [],
    [...emoji.filter(({ value }) => !found.descriptions.has(value)), ...labels],
  );
  // Our own few emoji are a start, not the team's list.
  return offer.choices.length > 0 && valuesOf(offer.choices).every((value) => usual.includes(value))
    ? { ...offer, custom: true }
    : offer;
}

async function separatorFor(lab: Lab, found: Survey): Promise<string | undefined> {
  const [first = found.invented, second = first] = found.values;
  if (lab.prompt.multipleScopes === false || !first) return undefined;
  const separators = [
    ...[lab.prompt.scopeSeparator ?? []].flat(),
    ...stringsOf(propertyOf(settingOf(lab.linter, 'scope-enum')?.value, 'delimiters')),
    ...stringsOf(settingOf(lab.linter, 'scope-delimiter-style')?.value),
    ',',
  ];
  const passing = await inBatches(lab, separators, (each) => found.passes(first + each + second));
  return separators[passing.indexOf(true)];
}

const forType = (lab: Lab, type: string): Lab =>
  type === '' ? lab : { ...lab, sample: withFields(lab.sample, { type }) };

/** The scopes on offer for a type. With `most`, a long list may come back partial. */
export async function offerScopes(lab: Lab, type: string, most?: number): Promise<Offer> {
  const { scopes, scopesByType, hiddenScopes = [], customScopes, labels } = lab.prompt;
  const listed = own(scopesByType, type) ?? scopes ?? [];
  const labelled = labels?.scope ?? [];
  const question = { field: 'scope', listed: valuesOf(listed), usual: valuesOf(labelled), most };
  const found = await survey(forType(lab, type), question);
  const offer = offerFrom(found, question.listed, [...labelled, ...listed]);
  const choices = offer.choices.filter(({ value }) => !hiddenScopes.includes(value));
  const narrowed = customScopes === false && offer.custom && choices.length > 0;
  return {
    ...offer,
    choices,
    custom: offer.custom && !narrowed,
    narrowed: narrowed || undefined,
    separator: await separatorFor(lab, found),
  };
}

/** The scopes that the rules and the prompt config name, for any type. */
export function namedScopes({ linter, prompt }: Lab): string[] {
  const listed = [prompt.scopes ?? [], ...Object.values(prompt.scopesByType ?? {})].flat();
  return [...new Set([...enumOf(linter, 'scope', ''), ...valuesOf(listed)])];
}

/** Those of some suggested values that the linter takes in a field, with this type. */
export async function vet(
  lab: Lab,
  field: string,
  values: readonly string[],
  type: string,
): Promise<string[]> {
  const hidden = field === 'scope' ? (lab.prompt.hiddenScopes ?? []) : [];
  const passing = new Set((await survey(forType(lab, type), { field, listed: values })).values);
  return values.filter((value) => passing.has(value) && !hidden.includes(value));
}
