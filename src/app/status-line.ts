import type { FormContext } from './form-context.ts';

/** Formats the form's top line. Tabs divide its parts, and the layout draws each as a dot. */
export function formatStatusLine({ repository, draftKey, heading }: FormContext): string {
  return [
    heading ?? repository.branch ?? 'detached HEAD',
    ...(draftKey.origin === 'amend' ? ['amending'] : []),
  ].join('\t');
}
