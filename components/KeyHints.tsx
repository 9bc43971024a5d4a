import { Box, Text, useIsScreenReaderEnabled } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { KeyLabel } from '../src/layout/rows.ts';
import { ASCII, ThemeContext } from './theme.ts';

const GAP = 3;

interface Props {
  readonly hints: readonly (readonly [KeyLabel, string])[];
  readonly columns: number;
}

interface Hint {
  readonly key: string;
  readonly action: string;
}

/** Drops hints until the rest fit. The last one, which names the help, stays while it can. */
function fitHints(hints: readonly Hint[], columns: number): readonly Hint[] {
  const width = hints.reduce((sum, { key, action }) => sum + `${key} ${action}`.length + GAP, -GAP);
  if (hints.length <= 1 || 1 + width < columns) return hints;
  return fitHints(hints.toSpliced(hints.length > 3 ? -2 : -1, 1), columns);
}

/** The bottom line, which names the keys that work here. */
export function KeyHints({ hints, columns }: Props): ReactElement {
  const { glyphs } = use(ThemeContext);
  const isSpoken = useIsScreenReaderEnabled();
  const formatKey = (key: KeyLabel): string =>
    isSpoken ? (ASCII.keys[key] ?? key.replace('^', 'Ctrl-')) : (glyphs.keys[key] ?? key);
  const named = hints.map(([key, action]) => ({ key: formatKey(key), action }));
  return (
    <Box paddingLeft={1} columnGap={GAP}>
      {fitHints(named, columns).map(({ key, action }) => (
        <Text key={key} wrap="truncate">
          {key} <Text dimColor>{action}</Text>
        </Text>
      ))}
    </Box>
  );
}
