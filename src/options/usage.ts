/** A request for a text about cz-ink itself. */
export type InfoRequest =
  { readonly command: 'help'; readonly text: string } | { readonly command: 'version' };

/** What `--help` prints. */
export const USAGE = `Write a commit message in a form that follows your commitlint config.

Usage
  cz-ink [options] [git commit options] [-- paths]
  cz-ink check [FILE] [--fix] [--json] [--strict]
                                         lint one message, and explain
  cz-ink check --branch | --last | --from A [--to B]
                                         lint commits
  cz-ink reword [REV | --from A] [--yes] [--dry-run]
                                         repair the messages of commits
  cz-ink config [--json]                 show the convention and its sources
  cz-ink suggest [--subject TEXT] [--json]
                                         rank types, scopes and issues
  cz-ink init [--yes] [--dry-run]        set a repository up
  cz-ink hook commit-msg FILE [--tty] [--strict] [--cwd FOLDER]
  cz-ink hook prepare-commit-msg FILE [SOURCE [SHA]] [--tty]

Options
  --type, --scope, --subject, --body TEXT
                       fill that field
  --breaking TEXT      add ! and a BREAKING CHANGE note; "" gives ! alone
  --issue TEXT         add a footer line, such as 7 or "Closes #7"
  --field NAME=VALUE   fill a field of a custom header
  -m, -F, -C, -c, --amend
                       fill the form from that message
  -y, --yes            no form: lint, then commit or refuse
  --print              print the message and commit nothing
  --retry              commit the saved draft without the form
  --alias NAME, :NAME  commit a message that the config names
  --config FILE        use this cz or commitlint config
  --ai                 start from a model's draft
  -h, --help           show this
  --version            show the version

Any other option goes to git commit. In the form, F1 lists the keys.

Exit status
  0 done, 1 refused by the linter, 2 cannot run, 130 cancelled, or git's own
  With --strict, as in commitlint: 2 for warnings, 3 for errors`;
