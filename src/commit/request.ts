import type { GitSettings } from './arguments/git-settings.ts';

/** Where the form's first text comes from. */
export type MessageSource =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'commit'; readonly revision: string }
  | { readonly kind: 'alias'; readonly name: string }
  | { readonly kind: 'draft' | 'model' };

/** What `cz-ink`, with no command, is asked to do. */
export interface CommitRequest extends GitSettings {
  /** True where no form is shown: `--yes`, `--retry`, `--no-edit`, `--dry-run` or an alias. */
  readonly unattended: boolean;
  /** `--print` */
  readonly printOnly: boolean;
  /** `--repeat`: open the form again after each commit. */
  readonly repeat: boolean;
  /** `--autofix`: apply the safe fixes first. */
  readonly autofix: boolean;
  readonly json: boolean;
  /** Set by `--fixup`. Without a revision, the commit that the change belongs to is still to be chosen. */
  readonly fixup: { readonly revision?: string } | undefined;
  readonly config: string | undefined;
  readonly source: MessageSource | undefined;
  /** The values of `--type`, `--subject` and the other field options, by field. */
  readonly fields: Readonly<Record<string, string>>;
  /** The file of `-t`; false after `--no-template`, which turns `commit.template` off too. */
  readonly template: string | false | undefined;
  /** `-e`: git would open its editor, and so strip comments from the message. */
  readonly edit: boolean;
  /** `--cleanup` */
  readonly cleanup: string | undefined;
  readonly resetAuthor: boolean;
  /** The command that the first path may be a mistyping of, as in `cz-ink chekc`. */
  readonly nearestCommand: string | undefined;
  /** `--pathspec-from-file`, and whether NUL ends its paths. */
  readonly pathspecFile: { readonly path: string; readonly nul: boolean } | undefined;
}
