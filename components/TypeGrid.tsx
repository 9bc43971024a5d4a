import { Box, Text } from 'ink';
import type { ReactElement } from 'react';
import { findIndent, measureFieldsWidth } from '../src/form/layout/columns.ts';
import { showChoices } from '../src/form/choice-rows.ts';
import { getHighlighted } from '../src/form/list.ts';
import { toScreenText } from '../src/form/layout/soft-wrap.ts';
import type { ChoicesPanel, Form } from '../src/form/state.ts';
import { findTypeLevel } from '../src/form/layout/type-grid.ts';
import type { TypeGridLayout } from '../src/form/layout/type-grid.ts';
import { describeChoice } from './ChoiceList.tsx';
import { useList } from './hooks/useList.ts';
import { Line } from './Line.tsx';
import { List } from './List.tsx';

interface Props {
  readonly form: Form<ChoicesPanel>;
  readonly grid: TypeGridLayout;
  readonly rows: number;
}

/** Every type's name at once, in columns, and below them what the highlighted one means. */
export function TypeGrid({ form, grid, rows }: Props): ReactElement {
  const types = showChoices(form);
  const view = useList(types, types.rows.length, 'type');
  const highlighted = getHighlighted(types);
  const [indent, columns] = [findIndent(form), measureFieldsWidth(form)];

  return (
    <>
      <List view={view} indent={indent} columnHeight={grid.rows}>
        {({ value }, isHighlighted) => (
          <Box width={grid.cellWidth}>
            <Text bold={isHighlighted} italic={value === ''}>
              {toScreenText(value || 'no type')}
            </Text>
            {findTypeLevel(form, value) && <Text dimColor> {findTypeLevel(form, value)}</Text>}
          </Box>
        )}
      </List>
      {highlighted && rows > grid.rows && (
        <Line
          text={describeChoice(form, highlighted, columns - indent - 1)}
          columns={columns}
          indent={indent}
          dim
        />
      )}
    </>
  );
}
