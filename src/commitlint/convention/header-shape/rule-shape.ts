import { FIELD } from '../../../message/fields.ts';
import { addExclamation, listFields } from '../../../message/header-shape.ts';
import { deriveShape } from '../../../message/pattern/derive.ts';
import { listMatches } from '../../../message/pattern/examples.ts';
import type { DerivedShape } from '../../../message/pattern/name-fields.ts';
import type { Pattern } from '../../../text/regexp.ts';
import { isSplit } from '../../verdict/configured-linter.ts';
import type { Report } from '../../verdict/configured-linter.ts';
import { listShapeFields } from '../../verdict/context.ts';
import { findPassingSample } from '../probe/find-passing-sample.ts';
import { findPatternsInErrors, findPatternsInRuleValues } from '../probe/find-patterns.ts';
import { hasPluginRules, lintSample, listFailingRules, selectRules } from '../probe/trial.ts';
import type { ProbeContext } from '../probe/trial.ts';
import { applyShape, applyUnparsedShape } from './apply-shape.ts';

const MAX_SHAPES = 6;
/** A header of no convention. A rule that holds headers to a format refuses it. */
const SHAPELESS_HEADER = 'zqxv wkjh';

/** Reads a pattern as a subject and at least one more field. It may describe only how a header starts. */
function deriveHeaderShape({ source, flags }: Pattern): DerivedShape | undefined {
  const names = [...source.matchAll(/\(\?<(\w+)>/g)].map(([, name = '']) => name);
  const isOpenEnded = source.startsWith('^') && !source.endsWith('$');
  const rest = /(?: |\\s)[+*?]?$/.test(source) ? '.+' : /(?::|\\\])$/.test(source) ? ' .+' : '.*';
  return [source, ...(isOpenEnded ? [source + rest] : [])]
    .map((each) => deriveShape({ source: each, flags }, names))
    .find((derived) => {
      const fields = listFields(derived?.headerShape ?? []);
      // In `(feat\(api\)|fix\(db\))`, one group holds both the type and the scope.
      const type = derived?.patterns[FIELD.type];
      const joinsFields = type && listMatches(type).some((value) => /[([]/.test(value));
      // A pattern such as `^\w+!:` tells breaking changes apart. It is no format for every commit.
      const isAlwaysBreaking = derived?.headerShape.some(
        (part) => part.kind === 'text' && part.text.includes('!:'),
      );
      return (
        fields.length > 1 && fields.includes(FIELD.subject) && !joinsFields && !isAlwaysBreaking
      );
    });
}

const lintShape = (probe: ProbeContext): Promise<Report> =>
  lintSample(probe, {}, selectRules(probe.linter, 'type-empty', 'subject-empty'));

/**
 * Looks for the header's format among the regular expressions in the plugins' values, errors and
 * code. A format counts only if its sample passes a rule that refuses a header without a format.
 */
export async function findRuleShape(probe: ProbeContext): Promise<ProbeContext | undefined> {
  const { linter } = probe;
  if (!hasPluginRules(linter)) return undefined;
  const { ruleProblems } = await linter.lint(SHAPELESS_HEADER, { rules: selectRules(linter) });
  const onWholeHeader = ruleProblems.filter(({ reads }) =>
    reads?.some((part) => part === FIELD.header || part === 'raw'),
  );
  if (onWholeHeader.length === 0) return undefined;
  const patterns = [
    ...findPatternsInRuleValues(linter),
    ...findPatternsInErrors(onWholeHeader.map(({ message }) => message)),
    ...linter.sourcePatterns,
  ];
  const shapes = patterns
    .flatMap((pattern) => deriveHeaderShape(pattern) ?? [])
    .sort((a, b) => listFields(b.headerShape).length - listFields(a.headerShape).length);
  if (shapes.length === 0) return undefined;
  const fullProbe = applyShape(probe, probe.style.headerShape, true);
  const byParser = await Promise.all([probe, fullProbe].map(lintShape));
  const countRefusals = (report: Report): number =>
    report.ruleProblems.filter(({ rule }) => onWholeHeader.some((each) => each.rule === rule))
      .length;
  for (const shape of shapes.slice(0, MAX_SHAPES)) {
    const headerShape = addExclamation(shape.headerShape);
    const candidate = await findPassingSample(applyUnparsedShape(probe, { ...shape, headerShape }));
    const report = await lintShape(candidate);
    const refusals = countRefusals(report);
    const isSound =
      isSplit(report) &&
      refusals < onWholeHeader.length &&
      listFailingRules(report).every((rule) => linter.pluginRules.has(rule));
    // Where the parser's shape passes as well, a format may refine its fields but not drop one.
    const isBetter =
      byParser.every((each) => refusals < countRefusals(each)) ||
      (!linter.hasOwnPattern && listShapeFields(candidate).includes(FIELD.type)) ||
      listShapeFields(candidate).join() === listShapeFields(probe).join();
    if (isSound && isBetter) return candidate;
  }
  return undefined;
}
