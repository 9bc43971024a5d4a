import { defineDialect } from '../dialect.ts';
import { boolean, count, limit } from '../shapes.ts';

/** The options of cz-conventional-changelog, beyond `types` and the defaults that cz-git shares. */
export const czConventionalChangelog = defineDialect({
  options: { maxHeaderWidth: count, maxLineWidth: count, disableSubjectLowerCase: boolean },
  ignored: ['disableScopeLowerCase'],
  translate: (values) => ({
    maxHeaderLength: limit(values.maxHeaderWidth),
    wrapAt: limit(values.maxLineWidth),
    // True allows a capital; it does not ask for one.
    capitalSubject: values.disableSubjectLowerCase === false ? false : undefined,
  }),
});
