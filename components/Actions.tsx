import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import { showActions } from '../src/form/actions.ts';
import { truncate } from '../src/form/layout/fit-text.ts';
import { getHighlighted } from '../src/form/list.ts';
import type { ListState } from '../src/form/list.ts';
import type { Form } from '../src/form/state.ts';
import { FieldRow } from './FieldRow.tsx';
import { useList } from './hooks/useList.ts';
import { KeyHints } from './KeyHints.tsx';
import { Line } from './Line.tsx';
import { List } from './List.tsx';
import { ThemeContext } from './theme.ts';

const INDENT = 3;
const LABEL_WIDTH = 10;
const TITLE_WIDTH = 21;
const KEY_WIDTH = 11;
/** A narrower window shows only the highlighted action's description, below the list. */
const MIN_COLUMNS_FOR_DESCRIPTIONS = 76;

const HINTS = [
  [{ label: 'Enter', symbol: '↵' }, 'run'],
  [{ label: 'Esc' }, 'close'],
] as const;

interface Props {
  readonly form: Form;
  readonly list: ListState;
}

/** The list of all actions with their keys. It is shown in place of the form. */
export function Actions({ form, list }: Props): ReactElement {
  const { ellipsis } = use(ThemeContext).glyphs;
  const { columns, rows } = form.view.size;
  const isWide = columns >= MIN_COLUMNS_FOR_DESCRIPTIONS;
  const actions = showActions(form, list);
  const remark = isWide ? undefined : getHighlighted(actions)?.description;
  const below = actions.rows.length === 0 ? 'no action matches' : remark;
  const view = useList(actions, rows - (below ? 4 : 3), 'action');
  const query = truncate(list.query, columns - INDENT - LABEL_WIDTH - 2, ellipsis);
  const titleWidth = Math.min(TITLE_WIDTH, columns - INDENT - KEY_WIDTH);
  const descriptionWidth = columns - 1 - INDENT - titleWidth - KEY_WIDTH;

  return (
    <Box flexDirection="column" width={columns}>
      <FieldRow
        state="focused"
        label="Actions"
        labelWidth={LABEL_WIDTH}
        columns={columns}
        text={query}
        cursor={Math.min(list.cursor, query.length)}
        placeholder={query === '' ? 'type to filter' : ''}
      />
      <List view={view} indent={INDENT}>
        {({ title, label, description }, isHighlighted) => (
          <>
            <Box width={titleWidth}>
              <Text bold={isHighlighted}>{truncate(title, titleWidth - 1, ellipsis)}</Text>
            </Box>
            <Box width={KEY_WIDTH}>
              <Text>{label}</Text>
            </Box>
            {isWide && <Text dimColor>{truncate(description, descriptionWidth, ellipsis)}</Text>}
          </>
        )}
      </List>
      {below && rows > 3 && <Line text={below} columns={columns} indent={INDENT} dim />}
      {rows > 2 && <KeyHints hints={HINTS} columns={columns} />}
    </Box>
  );
}
