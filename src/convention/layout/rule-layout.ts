import { headerFields } from '../../lint/context.ts';
import { isSplit } from '../../lint/linter.ts';
import type { Report } from '../../lint/linter.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields, withMark } from '../../message/layout.ts';
import { deriveLayout } from '../../message/pattern/derive.ts';
import { listMatches } from '../../message/pattern/examples.ts';
import type { Derived } from '../../message/pattern/name-fields.ts';
import type { Pattern } from '../../text/regexp.ts';
import { findPatternsInErrors, findPatternsInRuleValues } from '../probe/find-patterns.ts';
import { withPassingSample } from '../probe/find-sample.ts';
import { lintSample, listFailingRules, rulesFor } from '../probe/trial.ts';
import type { ProbeContext } from '../probe/trial.ts';
import { withLayout, withUnparsedLayout } from './with-layout.ts';

const MOST_LAYOUTS = 6;
/** A header of no convention. A rule that holds headers to a format refuses it. */
const SHAPELESS = 'zqxv wkjh';

/** Reads a pattern as a subject and at least one more field. It may describe only how a header starts. */
function deriveHeaderLayout({ source, flags }: Pattern): Derived | undefined {
  const names = [...source.matchAll(/\(\?<(\w+)>/g)].map(([, name = '']) => name);
  const isOpenEnded = source.startsWith('^') && !source.endsWith('$');
  const rest = /(?: |\\s)[+*?]?$/.test(source) ? '.+' : /(?::|\\\])$/.test(source) ? ' .+' : '.*';
  return [source, ...(isOpenEnded ? [source + rest] : [])]
    .map((each) => deriveLayout({ source: each, flags }, names))
    .find((derived) => {
      const fields = listFields(derived?.layout ?? []);
      // In `(feat\(api\)|fix\(db\))`, one group holds both the type and the scope.
      const type = derived?.patterns[FIELD.type];
      const joinsFields = type && listMatches(type).some((value) => /[([]/.test(value));
      // A pattern such as `^\w+!:` tells breaking changes apart. It is no format for every commit.
      const isAlwaysBreaking = derived?.layout.some(
        (part) => part.kind === 'text' && part.text.includes('!:'),
      );
      return (
        fields.length > 1 && fields.includes(FIELD.subject) && !joinsFields && !isAlwaysBreaking
      );
    });
}

const lintShape = (probe: ProbeContext): Promise<Report> =>
  lintSample(probe, {}, rulesFor(probe.linter, 'type-empty', 'subject-empty'));

/**
 * Looks for the header's format among the regular expressions in the plugins' values, errors and
 * code. A format counts only if its sample passes a rule that refuses a header without a format.
 */
export async function findRuleLayout(probe: ProbeContext): Promise<ProbeContext | undefined> {
  const { linter } = probe;
  if (Object.keys(rulesFor(linter)).length === 0) return undefined;
  const { findings } = await linter.lint(SHAPELESS, { rules: rulesFor(linter) });
  const onWholeHeader = findings.filter(({ reads }) =>
    reads?.some((part) => part === FIELD.header || part === 'raw'),
  );
  if (onWholeHeader.length === 0) return undefined;
  const patterns = [
    ...findPatternsInRuleValues(linter),
    ...findPatternsInErrors(onWholeHeader.map(({ message }) => message)),
    ...linter.sourcePatterns,
  ];
  const layouts = patterns
    .flatMap((pattern) => deriveHeaderLayout(pattern) ?? [])
    .sort((a, b) => listFields(b.layout).length - listFields(a.layout).length);
  if (layouts.length === 0) return undefined;
  const withScope = withLayout(probe, probe.style.layout, true);
  const byParser = await Promise.all([probe, withScope].map(lintShape));
  const listRefusing = (report: Report): string[] =>
    report.findings
      .map(({ rule }) => rule)
      .filter((rule) => onWholeHeader.some((finding) => finding.rule === rule));
  for (const { layout, patterns: fieldPatterns } of layouts.slice(0, MOST_LAYOUTS)) {
    const laidOut = withUnparsedLayout(probe, {
      layout: withMark(layout),
      patterns: fieldPatterns,
    });
    const candidate = await withPassingSample(laidOut);
    const report = await lintShape(candidate);
    const refusing = listRefusing(report).length;
    const isSound =
      isSplit(report) &&
      refusing < onWholeHeader.length &&
      listFailingRules(report).every((rule) => linter.pluginRules.has(rule));
    // Where the parser's layout passes as well, a format may refine its fields but not drop one.
    const isBetter =
      byParser.every((each) => refusing < listRefusing(each).length) ||
      (!linter.hasOwnPattern && headerFields(candidate).includes(FIELD.type)) ||
      headerFields(candidate).join() === headerFields(probe).join();
    if (isSound && isBetter) return candidate;
  }
  return undefined;
}
