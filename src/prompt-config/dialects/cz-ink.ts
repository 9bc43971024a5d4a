import type { HeaderShape } from '../../message/header-shape.ts';
import { defineDialect } from '../dialect.ts';
import { parseHeaderTemplate } from '../header-template.ts';
import { boolean, string } from '../shapes.ts';
import type { Shape } from '../shapes.ts';

const template: Shape<HeaderShape> = {
  expected: 'one line that names each header field once, such as "{type}({scope}){!}: {subject}"',
  read: (value) => (typeof value === 'string' ? parseHeaderTemplate(value) : undefined),
};

/** cz-ink's own options, and the keys that commitizen and editors keep in the same files. */
export const czInk = defineDialect({
  options: {
    headerTemplate: template,
    completion: boolean,
    diff: boolean,
    aiLanguage: string,
    czConfig: string,
  },
  ignored: ['path', 'commitizen', '$schema'],
  translate: (values) => ({
    headerShape: values.headerTemplate,
    completion: values.completion,
    diff: values.diff,
    aiLanguage: values.aiLanguage?.trim() || undefined,
  }),
});
