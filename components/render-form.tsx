import chalk from 'chalk';
import { render } from 'ink';
import type { ReactElement } from 'react';
import type { FormOutcome } from './form-input.ts';
import { readFormStart } from './form-start.ts';
import type { Convention } from '../src/commitlint/convention/convention.ts';
import { listKeptKeys } from '../src/form/kept-keys.ts';
import { startForm } from '../src/form/questions/receive.ts';
import { createForm } from '../src/form/reduce.ts';
import { supportsUnicode, usesScreenReader } from '../src/system/locale.ts';
import { createFrameStream } from '../src/terminal/frame-stream.ts';
import { CommitForm } from './CommitForm.tsx';
import { measureWindow } from './hooks/useWindowSize.ts';
import { ServicesContext } from './services.ts';
import type { Services } from './services.ts';
import { ASCII, COLORS, ThemeContext, UNICODE } from './theme.ts';

/** chalk's level for each number of bits of colour. */
const COLOR_LEVELS: Readonly<Record<number, 1 | 2 | 3>> = { 4: 1, 8: 2, 24: 3 };

/**
 * Shows the form until it is committed or left. It starts on the `known` convention, if there is
 * one. The terminal is given back, whatever happens.
 */
export async function renderForm(services: Services, known?: Convention): Promise<FormOutcome> {
  const { project, input, device } = services;
  chalk.level = usesScreenReader() ? 0 : (COLOR_LEVELS[device.colorDepth] ?? 0);
  const glyphs = supportsUnicode() ? UNICODE : ASCII;
  const theme = { glyphs, accent: COLORS.accent, hasStyles: chalk.level > 0 };
  const { snapshot, selection, mayBeEmpty, rewrittenFiles } = input.contents;
  const notices = [...input.draft.notices, ...(input.setup.notices ?? [])];
  const setup = {
    ...input.setup,
    mayBeEmpty,
    rewrittenFiles,
    notices,
    symbols: glyphs,
    keptKeys: listKeptKeys(process.env),
    isSpoken: usesScreenReader(),
  };
  const empty = createForm(setup, measureWindow(device), snapshot, selection);
  const first = known
    ? startForm(empty, known, await readFormStart(project, input, known.style))
    : empty;

  const app: ReactElement = (
    <ServicesContext value={services}>
      <ThemeContext value={theme}>
        <CommitForm first={first} />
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
    input.draft.saver.reportSaved('');
  };
  process.prependListener('exit', saveOnExit);
  try {
    return (await ink.waitUntilExit()) as FormOutcome;
  } finally {
    process.off('exit', saveOnExit);
    device.release();
  }
}
