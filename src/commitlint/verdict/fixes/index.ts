import { getOwn } from '../../../system/get-own.ts';
import type { ConfiguredLinter } from '../configured-linter.ts';
import { fixEnum } from './enum.ts';
import { fixExclamationMark } from './exclamation-mark.ts';
import type { Fixer } from './fixer.ts';
import { fixFullStop } from './full-stop.ts';
import { fixHeaderTrim } from './header-trim.ts';
import { fixHiddenTrailers } from './hidden-trailers.ts';
import { fixLabelCase } from './label-case.ts';
import { fixBodyLeadingBlank, fixFooterLeadingBlank } from './leading-blank.ts';
import { fixLineLength } from './line-length.ts';
import { fixProseCase } from './prose-case.ts';
import { fixScopeDelimiter } from './scope-delimiter.ts';

/** The fixer for each of commitlint's own rules that has one. */
const FIXERS: Readonly<Record<string, Fixer>> = {
  'body-case': fixProseCase,
  'body-full-stop': fixFullStop,
  'body-leading-blank': fixBodyLeadingBlank,
  'body-max-line-length': fixLineLength,
  'breaking-change-exclamation-mark': fixExclamationMark,
  'footer-leading-blank': fixFooterLeadingBlank,
  'footer-max-line-length': fixLineLength,
  'header-case': fixProseCase,
  'header-full-stop': fixFullStop,
  'header-trim': fixHeaderTrim,
  'scope-case': fixLabelCase,
  'scope-delimiter-style': fixScopeDelimiter,
  'scope-enum': fixEnum,
  'signed-off-by': fixHiddenTrailers,
  'subject-case': fixProseCase,
  'subject-exclamation-mark': fixExclamationMark,
  'subject-full-stop': fixFullStop,
  'trailer-exists': fixHiddenTrailers,
  'type-case': fixLabelCase,
  'type-enum': fixEnum,
};

/** The fixer for a rule. A plugin's rule gets a fix only from the values that it is known to accept. */
export function findFixer(rule: string, { pluginRules }: ConfiguredLinter): Fixer | undefined {
  return pluginRules.has(rule) ? fixEnum : getOwn(FIXERS, rule);
}
