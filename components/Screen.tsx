import { Box, Text } from 'ink';
import { use, useMemo } from 'react';
import type { ReactElement } from 'react';
import type { Frame, Row } from '../src/layout/rows.ts';
import { Choice } from './Choice.tsx';
import { Field } from './Field.tsx';
import { File } from './File.tsx';
import { KeyHints } from './KeyHints.tsx';
import { Preview } from './Preview.tsx';
import { FixOffer, Problem } from './Problem.tsx';
import { COLORS, ThemeContext } from './theme.ts';
import type { Glyphs } from './theme.ts';

interface RowProps {
  readonly row: Row;
  readonly columns: number;
}

/** Chooses the view for a row. */
function RowView({ row, columns }: RowProps): ReactElement {
  const { accent } = use(ThemeContext);
  switch (row.kind) {
    case 'field':
      return <Field {...row} columns={columns} />;
    case 'choice':
      return <Choice {...row} />;
    case 'file':
      return <File {...row} />;
    case 'problem':
      return <Problem {...row} />;
    case 'fix':
      return <FixOffer {...row} />;
    case 'preview':
    case 'omitted':
      return <Preview text={row.text} omitted={row.kind === 'omitted'} />;
    case 'keys':
      return <KeyHints hints={row.hints} columns={columns} />;
    case 'status':
    case 'guidance':
    case 'position':
      return (
        <Box paddingLeft={row.kind === 'position' ? row.indent : 1} height={1}>
          <Text dimColor wrap="truncate">
            {row.text}
          </Text>
        </Box>
      );
    case 'notice':
      return (
        <Box paddingLeft={1} height={1}>
          <Text color={accent} wrap="truncate">
            {row.text}
          </Text>
        </Box>
      );
    case 'help':
      return (
        <Box paddingLeft={1}>
          <Box width={row.keysWidth}>
            <Text color={accent}>{row.keys}</Text>
          </Box>
          <Text wrap="truncate">{row.text}</Text>
        </Box>
      );
    case 'blank':
      return <Box height={1} />;
  }
}

interface Props {
  readonly frame: Omit<Frame, 'cursor'>;
  readonly glyphs: Glyphs;
}

/** The rows of a frame, one below the other. */
export function Screen({ frame, glyphs }: Props): ReactElement {
  const { rows, columns, accent = COLORS.accent } = frame;
  const theme = useMemo(() => ({ glyphs, accent }), [glyphs, accent]);
  return (
    <ThemeContext value={theme}>
      <Box flexDirection="column" width={columns}>
        {rows.map((row, index) => (
          <RowView key={index} row={row} columns={columns} />
        ))}
      </Box>
    </ThemeContext>
  );
}
