import chalk from 'chalk';
import { render } from 'ink';
import type { ReactElement } from 'react';
import type { FormResult } from '../src/commit/pending-commit.ts';
import { advance, typeahead } from '../src/form/typeahead.ts';
import { openChanges } from '../src/git/changes.ts';
import type { LoadedConvention } from '../src/linter/linter.ts';
import { supportsUnicode, usesScreenReader } from '../src/system/locale.ts';
import { createFrameStream } from '../src/terminal/frame-stream.ts';
import { CommitForm } from './CommitForm.tsx';
import { KeysProvider } from './KeysProvider.tsx';
import { ServicesContext } from './services.ts';
import type { Services } from './services.ts';
import { createFirstForm, readStartActions } from './start.ts';
import { ASCII, COLORS, ThemeContext, UNICODE } from './theme.ts';

/** chalk's level for each number of bits of colour. */
const COLOR_LEVELS: Readonly<Record<number, 1 | 2 | 3>> = { 4: 1, 8: 2, 24: 3 };

/**
 * Shows the form until it is committed or left. It starts on the `cached` convention, if there is
 * one. The terminal is given back, whatever happens.
 */
export async function renderForm(
  given: Omit<Services, 'changes'>,
  cached?: LoadedConvention,
): Promise<FormResult | 'cancel' | 'escape'> {
  const { project, pending, device, draftSaver } = given;
  const changes = pending.changes ?? openChanges(project.requireRepository(), {});
  const services = { ...given, changes };
  const snapshot = pending.snapshot ?? (await changes.readSnapshot({ stagedOnly: true }));
  chalk.level = usesScreenReader() ? 0 : (COLOR_LEVELS[device.colorDepth] ?? 0);
  const glyphs = supportsUnicode() ? UNICODE : ASCII;
  const theme = { glyphs, accent: COLORS.accent, hasStyles: chalk.level > 0 };
  const actions = cached ? await readStartActions(services, cached.convention) : [];
  const start = actions.reduce(advance, typeahead(createFirstForm(services, snapshot)));

  const app: ReactElement = (
    <ServicesContext value={services}>
      <ThemeContext value={theme}>
        <KeysProvider>
          <CommitForm start={start} cached={cached} />
        </KeysProvider>
      </ThemeContext>
    </ServicesContext>
  );
  const ink = render(app, {
    stdout: createFrameStream(device),
    // In its debug mode, Ink writes each frame whole and at once, and does not move the cursor.
    debug: true,
    interactive: false,
    patchConsole: false,
    isScreenReaderEnabled: usesScreenReader(),
  });
  const saveOnExit = (): void => {
    // A signal can come right after a key. This render takes that key in, and so saves it.
    ink.rerender(app);
    device.release();
    draftSaver.reportSaved('');
  };
  process.prependListener('exit', saveOnExit);
  try {
    return (await ink.waitUntilExit()) as FormResult | 'cancel' | 'escape';
  } finally {
    process.off('exit', saveOnExit);
    device.release();
  }
}
