import { Box } from 'ink';
import { Fragment } from 'react';
import type { ReactElement } from 'react';
import type { Heights } from '../src/form/heights.ts';
import { offeredFix, visibleProblems } from '../src/form/problems.ts';
import type { Form } from '../src/form/state.ts';
import { listVisibleFields } from '../src/form/steps.ts';
import { FIELD } from '../src/message/fields.ts';
import { ChoiceList } from './ChoiceList.tsx';
import { FocusedField, IdleField } from './Field.tsx';
import { FileList } from './FileList.tsx';
import { Problems } from './Problems.tsx';

interface Props {
  readonly form: Form;
  readonly room: Heights;
}

/** Every field that has room, each with its problems. The focused one has its list open. */
export function Fields({ form, room }: Props): ReactElement {
  const visible = visibleProblems(form);
  const fix = offeredFix(form);
  const OpenList = form.focus === FIELD.files ? FileList : ChoiceList;

  return (
    <Box flexDirection="column" width={form.size.columns}>
      {listVisibleFields(form).map((name) => {
        const isFocused = name === form.focus;
        if (!isFocused && !room.idleFields.get(name)) return undefined;
        const problems = visible.filter(({ field }) => field === name);
        const problemRows = room.problems.get(name) ?? 0;
        return (
          <Fragment key={name}>
            {isFocused ? (
              <FocusedField form={form} rows={room.focusedField} />
            ) : (
              <IdleField form={form} name={name} problems={problems} />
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
    </Box>
  );
}
