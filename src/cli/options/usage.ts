/** A request for a text about cz-ink itself. */
export type InfoRequest =
  { readonly command: 'help'; readonly text: string } | { readonly command: 'version' };

/** What `--help` prints. */
export const USAGE = `Write a commit message that your commitlint config accepts, and commit it.

Usage
  cz-ink [options] [git commit options] [-- paths]
      Open the form. Mark files, say what you did, and press Ctrl-S.
  cz-ink check [FILE] [--fix] [--json] [--strict]
      Lint one message, from FILE or standard input.
  cz-ink check --branch | --last | --from A [--to B] [--json] [--strict]
               [--skip-author TEXT] [--no-fixups]
      Lint commits, and say how to repair them. --skip-author skips bots, and
      --no-fixups refuses left-over fixup! commits. commitlint's options work
      too, such as --edit, --from-last-tag, --verbose and --quiet.
  cz-ink reword [REV | --from A] [--yes] [--dry-run]
      Repair the messages of this branch's commits, without a rebase.
  cz-ink summary [--from A]
      Print one message for this branch's commits, for a squash.
  cz-ink config [--json]
      Show the convention, and the files that it comes from.
  cz-ink suggest [--subject TEXT] [--json]
      Rank types, scopes and issues for the staged files.
  cz-ink init [--yes] [--dry-run]
      Add the commit script and the commit-msg hook to a repository.
  cz-ink lsp
      Check messages in an editor, as a language server.
  cz-ink hook commit-msg FILE [--autofix] [--tty] [--strict] [--cwd FOLDER]
                              [--default-config]
  cz-ink hook prepare-commit-msg FILE [SOURCE [SHA]] [--tty]
      Run as one of git's hooks.

Options
  --type, --scope, --subject, --body TEXT
                       Fill that field.
  --breaking TEXT      Add ! and a BREAKING CHANGE note. "" adds only the !.
  --issue TEXT         Add a footer line, such as 7 or "Closes #7".
  --field NAME=VALUE   Fill a field of a custom header, such as ticket.
  -m, -F, -C, -c, --amend
                       Start from the message that git would use.
  -y, --yes            Skip the form: lint the message, then commit or refuse.
  --print              Print the message instead of committing it.
  --retry              Commit the saved draft without the form.
  --autofix            With --yes or --retry: apply the safe fixes first.
  --json               With --yes or --retry: report the commit as JSON.
  --repeat             Open the form again after each commit.
  --fixup              Choose the commit that this change belongs to.
  --from-history       With no commitlint config, follow the history's style.
  --alias NAME, :NAME  Commit a message that the config has under this name.
  --config FILE        Use this cz or commitlint config.
  --ai                 Start from a language model's draft.
  -h, --help           Show this help.
  --version            Show the version.

Any other option goes to git commit. In the form, ? lists the actions.

Exit status
  0    Done.
  1    The linter refused the message.
  2    cz-ink could not run. The error says why.
  130  You cancelled.
  If git fails, the status is git's. For check and hook with --strict,
  it is commitlint's: 2 for warnings and 3 for errors.`;
