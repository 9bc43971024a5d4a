import { Box, Text } from 'ink';
import { memo, use, useMemo } from 'react';
import type { ReactElement } from 'react';
import type { Frame, Row } from '../src/layout/rows.ts';
import { Choice } from './Choice.tsx';
import { Field } from './Field.tsx';
import { KeyHints } from './KeyHints.tsx';
import { Preview } from './Preview.tsx';
import { FixOffer, Problem } from './Problem.tsx';
import { COLORS, ThemeContext } from './theme.ts';
import type { Glyphs } from './theme.ts';

function AnyRow({ row, columns }: { readonly row: Row; readonly columns: number }): ReactElement {
  const { accent } = use(ThemeContext);
  switch (row.kind) {
    case 'field':
      return <Field {...row} />;
    case 'choice':
      return <Choice {...row} />;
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
      return <Text dimColor> {row.text}</Text>;
    case 'aside':
      return <Text dimColor>{' '.repeat(row.indent) + row.text}</Text>;
    case 'notice':
      return <Text color={accent}> {row.text}</Text>;
    case 'help':
      return (
        <Text>
          <Text color={accent}> {row.keys}</Text>
          {row.text}
        </Text>
      );
    case 'blank':
      return <Text> </Text>;
  }
}

/** A key changes two or three rows. Rows are plain data, so the rest are known by their JSON. */
const Line = memo(AnyRow, (before, after) => JSON.stringify(before) === JSON.stringify(after));

/** Numbers each row among its kind, so that a list that shrinks does not renew the rows below it. */
function makeRowKeys(rows: readonly Row[]): string[] {
  const counts = new Map<string, number>();
  return rows.map(({ kind }) => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return `${kind}${counts.get(kind)}`;
  });
}

/** The whole form. */
export function Screen({
  frame,
  glyphs,
}: {
  readonly frame: Frame;
  readonly glyphs: Glyphs;
}): ReactElement {
  const { rows, columns, accent = COLORS.accent } = frame;
  const theme = useMemo(() => ({ glyphs, accent }), [glyphs, accent]);
  const keys = makeRowKeys(rows);
  return (
    <ThemeContext value={theme}>
      <Box flexDirection="column">
        {rows.map((row, index) => (
          <Line key={keys[index]} row={row} columns={columns} />
        ))}
      </Box>
    </ThemeContext>
  );
}
