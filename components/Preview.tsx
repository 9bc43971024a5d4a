import { Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import { ThemeContext } from './theme.ts';

/** One row of the message as it will be committed, or a note of the lines left out. */
export function Preview({
  text,
  omitted,
}: {
  readonly text: string;
  readonly omitted: boolean;
}): ReactElement {
  const { glyphs, accent } = use(ThemeContext);
  return (
    <Text>
      {' '}
      <Text color={accent} aria-label="message:">
        {glyphs.bar}
      </Text>{' '}
      <Text dimColor={omitted}>{text}</Text>
    </Text>
  );
}
