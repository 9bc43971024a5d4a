import { Fragment } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { formatLabel, GUTTER, measureFieldsWidth } from '../src/form/layout/columns.ts';
import type { Heights } from '../src/form/layout/heights.ts';
import { findOfferedFix, listVisibleProblems } from '../src/form/problems.ts';
import { getFocus, isIn } from '../src/form/state.ts';
import type { Form } from '../src/form/state.ts';
import { listVisibleFields } from '../src/form/fields.ts';
import { FOLDED, listFoldedFields } from '../src/form/layout/room.ts';
import { measureTypeGrid } from '../src/form/layout/type-grid.ts';
import { FIELD } from '../src/message/fields.ts';
import { ChoiceList } from './ChoiceList.tsx';
import { FocusedField, IdleField } from './Field.tsx';
import { FileList } from './FileList.tsx';
import { CommitList } from './CommitList.tsx';
import { Line } from './Line.tsx';
import { Problems } from './Problems.tsx';
import { TypeGrid } from './TypeGrid.tsx';

function OpenList({ form, rows }: { readonly form: Form; readonly rows: number }): ReactNode {
  if (isIn(form, 'files')) return <FileList form={form} rows={rows} />;
  if (isIn(form, 'commits')) return <CommitList form={form} rows={rows} />;
  if (!isIn(form, 'choices')) return undefined;
  const grid = measureTypeGrid(form);
  if (grid && grid.rows <= rows) return <TypeGrid form={form} grid={grid} rows={rows} />;
  return <ChoiceList form={form} rows={rows} />;
}

interface Props {
  readonly form: Form;
  readonly room: Heights;
}

/** Every field that has room, each with its problems. The focused one has its list open. */
export function Fields({ form, room }: Props): ReactElement {
  const visible = listVisibleProblems(form);
  const fix = findOfferedFix(form);
  const folded = listFoldedFields(form).filter((name) => name !== FIELD.commit);

  return (
    <>
      {listVisibleFields(form).map((name) => {
        const isFocused = name === getFocus(form);
        if (!isFocused && !room.idleFields.get(name)) return undefined;
        const problems = visible.filter(({ field }) => field === name);
        const problemRows = room.problems.get(name) ?? 0;
        return (
          <Fragment key={name}>
            {isFocused ? (
              <FocusedField form={form} rows={room.focusedField} />
            ) : (
              <IdleField
                form={form}
                name={name}
                problems={problems}
                rows={room.idleFields.get(name) ?? 1}
              />
            )}
            {problemRows > 0 && (
              <Problems
                form={form}
                problems={problems}
                fix={fix?.field === name ? fix : undefined}
                rows={problemRows}
              />
            )}
            {isFocused && room.choices > 0 && <OpenList form={form} rows={room.choices} />}
          </Fragment>
        );
      })}
      {Boolean(room.idleFields.get(FOLDED)) && (
        <Line
          text={folded.map(formatLabel).join(` ${form.setup.symbols.dot} `)}
          columns={measureFieldsWidth(form)}
          indent={GUTTER}
          dim
        />
      )}
    </>
  );
}
