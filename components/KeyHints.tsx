import { Text, useIsScreenReaderEnabled } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { KeyLabel } from '../src/layout/rows.ts';
import { ASCII, ThemeContext } from './theme.ts';

interface Props {
  readonly hints: readonly (readonly [KeyLabel, string])[];
  readonly columns: number;
}

/** The bottom line. Where it is too long, the hints before the last give way. */
export function KeyHints({ hints, columns }: Props): ReactElement {
  const { glyphs } = use(ThemeContext);
  const spoken = useIsScreenReaderEnabled();
  const formatKey = (key: KeyLabel): string =>
    spoken ? (ASCII.keys[key] ?? key.replace('^', 'Ctrl-')) : (glyphs.keys[key] ?? key);
  const shown = hints.map(([key, does]) => ({ key: formatKey(key), does }));
  const width = (): number =>
    shown.reduce((sum, { key, does }) => sum + key.length + does.length + 4, -2);
  while (shown.length > 1 && width() >= columns) shown.splice(shown.length > 3 ? -2 : -1, 1);
  return (
    <Text>
      {shown.map(({ key, does }, index) => (
        <Text key={key}>
          {index === 0 ? ' ' : '   '}
          {key} <Text dimColor>{does}</Text>
        </Text>
      ))}
    </Text>
  );
}
