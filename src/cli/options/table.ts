// The commands and their options. The parser, the types of its results and the help are made from this.

/** One option. Without `help`, it is accepted and not listed. */
export interface Option {
  readonly short?: string;
  /** What the help calls its value. An option without one is a flag. */
  readonly value?: string;
  /** Whether every value counts, and not only the last. */
  readonly repeats?: true;
  /** Whether the command's word may be joined to this flag, as in `--edit=FILE`. */
  readonly takesWord?: true;
  readonly help?: string;
}

/** One command. Its texts must fit in 80 columns. */
export interface Command {
  readonly summary: string;
  /** What follows `[options]` in the usage line. */
  readonly usage?: string;
  /** How many words it takes besides its options. The default is none. */
  readonly maxWords?: number;
  readonly options: Readonly<Record<string, Option>>;
  /** What the help says below the options. */
  readonly notes?: string;
}

/** The options that fill a field of the message. */
export const FIELD_OPTIONS = {
  type: { value: 'TYPE', help: 'Set the type.' },
  scope: { value: 'SCOPE', help: 'Set the scope. Repeat it for several.' },
  subject: { value: 'TEXT', help: 'Set the subject.' },
  body: { value: 'TEXT', help: 'Set the body. Repeat it for more paragraphs.' },
  breaking: { value: 'TEXT', help: 'Add ! and a BREAKING CHANGE note. "" adds only the !.' },
  issue: { value: 'TEXT', help: 'Add a footer line, such as 7 or "Closes #7".' },
  field: { value: 'NAME=VALUE', help: 'Set a field of a custom header, such as ticket.' },
} as const;

const CONFIG = {
  config: { value: 'FILE', help: 'Use this cz or commitlint config.' },
  'from-history': { help: "With no config, follow the history's style." },
} as const;
const JSON_OUTPUT = { help: 'Print the result as JSON.' };
const STRICT = { help: 'Refuse warnings too.' };
const DEFAULT_CONFIG = { help: 'Use the default rules where the config has none.' };
const STRICT_STATUS = "With --strict, the status is commitlint's: 2 for warnings and 3 for errors.";

/** `cz-ink` with no command. It shares its line with `git commit`, so `scan` reads it. */
export const COMMIT: Command = {
  summary: 'Write a commit message that your commitlint config accepts, and commit it.',
  usage: '[git commit options] [-- PATH...]',
  options: {
    ...FIELD_OPTIONS,
    yes: { short: 'y', help: 'Skip the form: lint, then commit or refuse.' },
    retry: { help: 'Commit the saved draft without the form.' },
    autofix: { help: 'With --yes or --retry: apply the safe fixes first.' },
    json: { help: 'With --yes or --retry: report the commit as JSON.' },
    print: { help: 'Print the message instead of committing it.' },
    repeat: { help: 'Open the form again after each commit.' },
    alias: { value: 'NAME', help: "Commit the config's message of this name. Or: :NAME" },
    ai: { help: "Start from a language model's draft." },
    ...CONFIG,
    help: {},
    version: {},
  },
  notes: `Any other option goes to git commit. -m, -F, -C, -c and --amend fill the form.
--fixup without a commit lets you choose one. In the form, ? lists the actions.

The status is 0 when done, 1 if the linter refuses the message, 2 if cz-ink
could not run, and 130 if you cancelled. If git fails, the status is git's.`,
};

export const COMMANDS = {
  // Most of these options are commitlint's too, so that `check` can take its place in a script.
  check: {
    summary: 'Lint one message or some commits, and say how to repair them.',
    usage: '[FILE]',
    maxWords: 1,
    options: {
      edit: { short: 'e', takesWord: true, help: "Lint git's last message file, or FILE." },
      env: { short: 'E', value: 'NAME', help: 'Lint the file that this variable names.' },
      fix: { help: 'Print the message with the safe fixes applied.' },
      autofix: {},
      branch: { help: "Lint this branch's commits." },
      last: { short: 'l', help: 'Lint the last commit.' },
      from: { short: 'f', value: 'REV', help: 'Lint the commits after this one.' },
      to: { short: 't', value: 'REV', help: 'Lint the commits up to this one.' },
      'from-last-tag': { help: 'Lint the commits after the newest tag.' },
      'skip-author': { value: 'TEXT', repeats: true, help: "Skip this author's commits." },
      'git-log-args': { value: 'ARGS', repeats: true, help: 'Narrow the commits as git log does.' },
      'no-fixups': { help: 'Refuse left-over fixup! commits.' },
      strict: { short: 's', ...STRICT },
      json: JSON_OUTPUT,
      quiet: { short: 'q', help: 'Print no report.' },
      verbose: { short: 'V', help: 'Name what passes too.' },
      'help-url': { short: 'H', value: 'URL', help: 'Point to this page after a refusal.' },
      cwd: { short: 'd', value: 'FOLDER', help: 'Work in this folder.' },
      ...CONFIG,
      config: { short: 'g', ...CONFIG.config },
      'default-config': DEFAULT_CONFIG,
      extends: { short: 'x', value: 'NAME', repeats: true, help: 'Add a shared config.' },
      'parser-preset': { short: 'p', value: 'NAME', help: 'Parse with this preset.' },
      // The report has no colour and one format, so these three change nothing.
      color: { short: 'c' },
      'no-color': {},
      'legacy-output': {},
    },
    notes: `Without a file or commits, it reads the message from standard input.\n${STRICT_STATUS}`,
  },
  reword: {
    summary: "Repair the messages of this branch's commits, without a rebase.",
    usage: '[REV]',
    // The command itself explains a second commit.
    maxWords: Infinity,
    options: {
      from: { value: 'REV', help: 'Take the commits after this one.' },
      to: { value: 'REV', help: 'Take the commits up to this one.' },
      yes: { short: 'y', help: 'Skip the form, and apply the safe fixes.' },
      'dry-run': { help: 'Print the new headers, and change nothing.' },
      message: { short: 'm', value: 'TEXT', repeats: true, help: 'Give REV this message.' },
      ...FIELD_OPTIONS,
      strict: STRICT,
      ...CONFIG,
    },
    notes: 'It opens the form on each refused commit, or on REV whether refused or not.',
  },
  summary: {
    summary: "Print one message for this branch's commits, for a squash.",
    options: { from: { value: 'REV', help: 'Take the commits after this one.' }, ...CONFIG },
  },
  config: {
    summary: 'Show the convention, and the files that it comes from.',
    options: { json: JSON_OUTPUT, ...CONFIG },
  },
  suggest: {
    summary: 'Rank types, scopes and issues for the staged files.',
    options: {
      subject: { value: 'TEXT', help: 'Rank for this subject too.' },
      json: JSON_OUTPUT,
      ...CONFIG,
    },
  },
  init: {
    summary: 'Add the commit script and the commit-msg hook to a repository.',
    options: {
      yes: { short: 'y', help: 'Apply the plan without a question.' },
      'dry-run': { help: 'Show the plan, and change nothing.' },
      'prepare-commit-msg': { help: 'Also open the form on a plain git commit.' },
      alias: { help: 'Also add git cz as an alias.' },
      autofix: { help: 'Have the hook apply the safe fixes to a message.' },
      'from-history': { help: "Write a commitlint config for the history's style." },
      agents: { help: 'Keep the commit rules in AGENTS.md.' },
    },
  },
  hook: {
    summary: "Run as git's commit-msg or prepare-commit-msg hook.",
    usage: 'HOOK FILE [SOURCE [SHA]]',
    maxWords: Infinity,
    options: {
      autofix: { help: 'Apply the safe fixes first, if the message then passes.' },
      strict: STRICT,
      tty: { help: 'Open the form even if standard error is no terminal.' },
      cwd: { value: 'FOLDER', help: 'Lint in this folder.' },
      ...CONFIG,
      'default-config': DEFAULT_CONFIG,
    },
    notes: `In the hook's script, write:
  cz-ink hook commit-msg "$1"
  cz-ink hook prepare-commit-msg "$@"

${STRICT_STATUS}`,
  },
  lsp: {
    summary: 'Check messages in an editor, as a language server.',
    // Editors add --stdio, which is the only way that the server speaks.
    options: { stdio: {}, 'from-history': CONFIG['from-history'] },
  },
  help: { summary: "Show a command's options.", usage: '[COMMAND]', maxWords: 1, options: {} },
  version: { summary: 'Show the version.', options: {} },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export const isCommandName = (word: string): word is CommandName => Object.hasOwn(COMMANDS, word);
