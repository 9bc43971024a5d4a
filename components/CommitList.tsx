import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import { findIndent, measureFieldsWidth } from '../src/form/layout/columns.ts';
import { truncate } from '../src/form/layout/fit-text.ts';
import { showCommits } from '../src/form/fixup.ts';
import { findReply } from '../src/form/questions/question.ts';
import type { Form } from '../src/form/state.ts';
import { useList } from './hooks/useList.ts';
import { Line } from './Line.tsx';
import { List } from './List.tsx';
import { ThemeContext } from './theme.ts';

/** A reason is cut before a header gets fewer columns than this. */
const MIN_HEADER_COLUMNS = 12;

interface Props {
  readonly form: Form;
  readonly rows: number;
}

/** The commits that a fixup may belong to, or one's own messages. */
export function CommitList({ form, rows }: Props): ReactElement {
  const { ellipsis } = use(ThemeContext).glyphs;
  const targets = showCommits(form);
  const view = useList(targets, rows, 'commit');
  const [indent, columns] = [findIndent(form), measureFieldsWidth(form)];

  if (targets.rows.length === 0) {
    const found = findReply(form, form.doc.fixup ? 'fixup-targets' : 'own-messages');
    const whyNone = found?.kind === 'fixup-targets' ? found.value.whyNone : undefined;
    const text = found ? (whyNone ?? 'no commit matches') : `reading the branch${ellipsis}`;
    return <Line text={text} columns={columns} indent={indent} dim />;
  }
  return (
    <List view={view} indent={indent}>
      {({ shortId, header, reason }, isHighlighted) => {
        const room = columns - 1 - indent - shortId.length - 1;
        const remark = reason && truncate(`  ${reason}`, room - MIN_HEADER_COLUMNS, ellipsis);
        return (
          <Box>
            <Text dimColor>{shortId} </Text>
            <Text bold={isHighlighted}>{truncate(header, room - remark.length, ellipsis)}</Text>
            <Text dimColor>{remark}</Text>
          </Box>
        );
      }}
    </List>
  );
}
