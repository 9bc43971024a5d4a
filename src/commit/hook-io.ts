import { writeFileSync } from 'node:fs';
import { findStrippedPrefix } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import type { HookRequest } from '../options/hook.ts';
import { openTerminal } from '../terminal/device.ts';
import type { Device } from '../terminal/device.ts';
import { encodeText } from '../text/encoding.ts';
import { describeError, Failure, isFailure } from '../text/failure.ts';

/** Whether the hooks have been told never to prompt. */
function isPromptDisabled(): boolean {
  return Boolean(process.env.CI) || process.env.CZ_INK === '0';
}

/** The terminal, where a hook may prompt on it. */
export function openHookTerminal({ tty }: HookRequest): Device | undefined {
  const device = isPromptDisabled() ? undefined : openTerminal(tty ? [2, 'own'] : [2]);
  return isFailure(device) ? undefined : device;
}

/** What git will do to the file after the hook. */
export function describeHookPipeline(repository: Repository): CommitPipeline {
  const { comment, cleanup, encoding } = repository;
  // git sets this for its hooks where it opens no editor.
  const edited = process.env.GIT_EDITOR !== ':';
  return {
    comment,
    encoding,
    tidied: cleanup !== 'verbatim',
    dropped: findStrippedPrefix(repository, edited),
  };
}

/** Puts a text in git's message file. */
export function writeBack(file: string, text: string, { encoding }: Repository): void {
  const bytes = encodeText(text.endsWith('\n') ? text : `${text}\n`, encoding);
  try {
    writeFileSync(file, bytes);
  } catch (error) {
    throw new Failure(`${file} cannot be written: ${describeError(error)}`);
  }
}
