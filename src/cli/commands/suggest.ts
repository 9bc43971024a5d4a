import { openProject } from '../../commit/project.ts';
import { suggestForStaged } from '../../suggest/sources/suggest-for-staged.ts';
import type { ReportRequest } from '../options/report.ts';
import { print, printJson } from '../../system/output.ts';
import { EXIT } from '../../text/failure.ts';
import { section } from '../../text/table.ts';

const MOST_SHOWN = 5;

/** `cz-ink suggest`: ranks types, scopes and issues for what is staged. */
export async function runSuggest({ json, config, subject }: ReportRequest): Promise<number> {
  const { linter, requireRepository } = await openProject(config);
  const { types, scopes, issues } = await suggestForStaged(linter, requireRepository(), subject);

  if (json) {
    const place = scopes.findIndex(({ value }) => value === '');
    const noScope = place < 0 ? null : { place, reason: scopes[place]?.reason };
    printJson({ types, scopes: scopes.filter(({ value }) => value !== ''), noScope, issues });
    return EXIT.done;
  }
  const sections = Object.entries({ Types: types, Scopes: scopes, Issues: issues }).map(
    ([heading, all]) =>
      section(
        heading,
        all.slice(0, MOST_SHOWN).map(({ value, reason }) => [value || 'no scope', reason]),
      ),
  );
  print(sections.filter(Boolean).join('\n\n') || 'Nothing to suggest.');
  return EXIT.done;
}
