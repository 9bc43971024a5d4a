import { openProject } from '../../commit/project.ts';
import { readStagedPaths } from '../../git/diff.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields } from '../../message/header-shape.ts';
import { isSure } from '../../suggest/guess.ts';
import type { Suggestion } from '../../suggest/ranking.ts';
import { createSuggester } from '../../suggest/suggester.ts';
import { print, printJson } from '../../system/output.ts';
import { EXIT } from '../../system/failure.ts';
import { section } from '../../text/section.ts';
import type { CommandLine } from '../options/parse.ts';
import { createChildLinter } from '../../commitlint/process/child-linter.ts';

const MAX_SHOWN = 5;

const dropExtraKeys = (all: readonly Suggestion[]): Suggestion[] =>
  all.map(({ value, reason }) => ({ value, reason }));

/** `cz-ink suggest`: ranks types, scopes and issues for what is staged. */
export async function runSuggest(line: CommandLine<'suggest'>): Promise<number> {
  const { json, config, subject = '' } = line;
  const linter = createChildLinter({ startsNow: true });
  const repository = (await openProject(config, {}, linter)).requireRepository();
  const [change, loaded] = await Promise.all([readStagedPaths(), linter.load()]);
  const suggester = createSuggester(linter, repository, loaded);
  const types = await suggester.rankTypes(change, subject);
  // The scopes are those that the form would list under its first type.
  const type = types[0]?.value ?? loaded.convention.fieldOptions.type?.choices[0]?.value ?? '';
  const scopes = listFields(loaded.convention.style.headerShape).includes(FIELD.scope)
    ? await suggester.rankScopes(change, subject, type, await linter.scopes(type))
    : [];
  const issues = await suggester.listIssues();
  const sure = { type: isSure(FIELD.type, types[0]), scope: isSure(FIELD.scope, scopes[0]) };

  if (json) {
    const place = scopes.findIndex(({ value }) => value === '');
    printJson({
      types: dropExtraKeys(types),
      scopes: dropExtraKeys(scopes.filter(({ value }) => value !== '')),
      noScope: place < 0 ? null : { place, reason: scopes[place]?.reason },
      issues,
      sure,
    });
    return EXIT.done;
  }
  const sections = Object.entries({ Types: types, Scopes: scopes, Issues: issues }).map(
    ([heading, all]) =>
      section(
        heading,
        all.slice(0, MAX_SHOWN).map(({ value, reason }) => [value || 'no scope', reason]),
      ),
  );
  print(sections.filter(Boolean).join('\n\n') || 'Nothing to suggest.');
  return EXIT.done;
}
