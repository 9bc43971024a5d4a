import type { FixContext } from '../lint/find-fixes.ts';
import { getValue } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import { own } from '../text/own.ts';
import type { FieldOptions } from './convention.ts';
import { probeScopes } from './probe/field-options.ts';
import type { ResolvedConvention } from './resolve.ts';

/** What finding fixes needs of a convention. `scopesFor` asks the linter for the scopes of a type. */
export function createFixContext(
  { convention, probe }: ResolvedConvention,
  pipeline: CommitPipeline,
  scopesFor: (type: string) => Promise<FieldOptions> = (type) => probeScopes(probe, type),
): FixContext {
  const listChoices = async (field: string, answers: Answers): Promise<string[]> => {
    const forType = own(own(convention.style.valuesByType, field), getValue(answers, FIELD.type));
    if (forType) return [forType];
    const options =
      field === FIELD.scope
        ? await scopesFor(getValue(answers, FIELD.type))
        : own(convention.fieldOptions, field);
    return options?.choices.map(({ value }) => value) ?? [];
  };
  return { ...probe, pipeline, listChoices };
}
