import { defineDialect } from '../dialect.ts';
import { boolean, count, readLimit } from '../shapes.ts';

/** The options of cz-conventional-changelog, beyond `types` and the defaults that cz-git shares. */
export const czConventionalChangelog = defineDialect({
  options: { maxHeaderWidth: count, maxLineWidth: count, disableSubjectLowerCase: boolean },
  ignored: ['disableScopeLowerCase'],
  translate: (values) => ({
    maxHeaderLength: readLimit(values.maxHeaderWidth),
    wrapAt: readLimit(values.maxLineWidth),
    // True allows a capital; it does not ask for one.
    capitalSubject: values.disableSubjectLowerCase === false ? false : undefined,
  }),
});
