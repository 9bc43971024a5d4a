/**
 * The names of the form's own fields. Drafts store them and `--json` prints them, so they never
 * change. A custom header adds names of its own, such as `ticket`.
 */
export const FIELD = {
  /** The first row of the form, which holds no text. No field of a header can have this name. */
  files: '#files',
  /** The list of commits that stands in place of the fields in a fixup. */
  fixup: '#fixup',
  /** The list of one's own earlier messages, while it is open. */
  reuse: '#reuse',
  type: 'type',
  scope: 'scope',
  subject: 'subject',
  /** The whole first line, where it cannot be split into fields. */
  header: 'header',
  body: 'body',
  breaking: 'breaking',
  issues: 'issues',
  /** The last row of the form. It holds no text; problems of the whole message stand under it. */
  commit: 'commit',
} as const;

/** The fields of a Conventional Commits header, in order. */
export const CONVENTIONAL_FIELDS: readonly string[] = [FIELD.type, FIELD.scope, FIELD.subject];

/** The fields below the header, in order. Each may hold several lines. */
export const BELOW_HEADER: readonly string[] = [FIELD.body, FIELD.breaking, FIELD.issues];

/** The names that a field of a custom header cannot have, since the form uses them. */
export const RESERVED_FIELDS: readonly string[] = [...BELOW_HEADER, FIELD.commit];
