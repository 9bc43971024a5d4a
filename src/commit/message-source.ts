import { readCommit, readLogIfAny } from '../git/log.ts';
import { readPreparedMessage } from '../git/operations.ts';
import { findStrippedPrefix } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { readConfiguredTemplate } from '../git/template.ts';
import { cutAtScissors, separateGuidance } from '../message/cleanup.ts';
import type { CommitRequest } from './request.ts';
import { readMessageFile } from '../system/message-file.ts';
import { Failure } from '../system/failure.ts';
import { nearest } from '../text/nearest.ts';
import { getOwn } from '../system/get-own.ts';
import type { Project } from './project.ts';
import type { InitialMessage } from './initial-message.ts';

async function readAlias({ linter }: Project, name: string): Promise<string> {
  const { aliases = {} } = (await linter.load()).convention.formOptions;
  const text = getOwn(aliases, name);
  if (text !== undefined) return text;
  const names = Object.keys(aliases);
  const [close] = nearest(name, names);
  const listed =
    names.length > 0 ? `It has: ${names.join(', ')}.` : 'Add one under "alias" in the cz config.';
  throw new Failure(
    `the config has no alias "${name}".\n${close ? `Did you mean "${close}"?` : listed}`,
  );
}

/** The message that a run starts from, and the options that give a new commit its author. */
export interface SourceMessage extends InitialMessage {
  readonly authorship?: readonly string[];
}

/** Takes the comments out of a text, where git would strip them. Under `auto`, no line is a comment. */
function stripAsGit(
  text: string,
  repository: Repository | undefined,
  mode: string,
  edited: boolean,
): SourceMessage {
  const comment = repository?.comment ?? '#';
  if (repository?.autoComment) return { text };
  if (mode === 'scissors' && edited) return { text: cutAtScissors(text, comment) };
  return separateGuidance(text, findStrippedPrefix({ cleanup: mode, comment }, edited));
}

/** `-t`, or else `commit.template`. That one is for a person to fill in, so `--yes` does not use it. */
async function readTemplate(
  repository: Repository | undefined,
  { template, unattended }: CommitRequest,
): Promise<SourceMessage> {
  const configured = template === undefined && !unattended && repository;
  const text = template
    ? await readMessageFile(template, repository?.encoding)
    : configured && (await readConfiguredTemplate(repository));
  return text ? toTemplateMessage(text, repository) : {};
}

/** A template's text as the start of a form. Its comments are guidance, whatever the cleanup mode. */
export function toTemplateMessage(text: string, repository: Repository | undefined): SourceMessage {
  return { ...stripAsGit(text, repository, 'strip', true), isTemplate: true };
}

/** The message that `git commit --fixup` writes. */
async function readFixupMessage(revision: string): Promise<SourceMessage> {
  const [target] = await readLogIfAny(['header'], ['-1', '--end-of-options', revision]);
  if (!target)
    throw new Failure(`there is no commit "${revision}" to fix up.\nCheck its spelling.`);
  return { text: `fixup! ${target.header}` };
}

/** Finds the message that the options name. Without one, git's prepared message or a template serves. */
export async function readSourceMessage(
  project: Project,
  request: CommitRequest,
): Promise<SourceMessage> {
  const { repository } = project;
  const { source, amend, edit, cleanup, fixup } = request;
  if (fixup) return fixup.revision === undefined ? {} : readFixupMessage(fixup.revision);
  const mode = cleanup ?? repository?.cleanup ?? 'default';
  switch (source?.kind) {
    case 'text':
      // What the user typed on the command line is stripped only if that command line says so.
      return stripAsGit(source.text, repository, edit ? mode : (cleanup ?? 'default'), edit);
    case 'file': {
      const text = await readMessageFile(source.path, repository?.encoding);
      return stripAsGit(text, repository, mode, edit);
    }
    case 'alias':
      return { text: await readAlias(project, source.name) };
    case 'commit':
      return readCommit(source.revision);
    case 'model':
      return {};
  }
  if (amend && !source) return { text: (await readCommit('HEAD')).text };
  // Under `--retry`, git's message is read only to find the draft that began with it.
  const prepared = repository && (await readPreparedMessage(repository));
  if (prepared) return { text: prepared, isPrepared: true };
  return source ? {} : readTemplate(repository, request);
}
