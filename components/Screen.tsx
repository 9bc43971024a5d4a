import { Box } from 'ink';
import { memo } from 'react';
import type { ReactElement } from 'react';
import { measureFieldsWidth, showsDiffBeside } from '../src/form/layout/columns.ts';
import { findRelease, formatShownPreview } from '../src/form/problems.ts';
import { measureRoom, wrapNotices } from '../src/form/layout/room.ts';
import { isIn } from '../src/form/state.ts';
import type { Form } from '../src/form/state.ts';
import { Actions } from './Actions.tsx';
import { DiffPane } from './DiffPane.tsx';
import { Fields } from './Fields.tsx';
import { MarkedFiles } from './FileList.tsx';
import { Guidance } from './Guidance.tsx';
import { FormHints } from './KeyHints.tsx';
import { Line } from './Line.tsx';
import { Preview } from './Preview.tsx';
import { Refusal } from './Refusal.tsx';
import { TopLines } from './TopLines.tsx';

const MIN_COLUMNS = 30;

/** Lays the form's parts out in the window. */
export const Screen = memo(function Screen({ form }: { readonly form: Form }): ReactElement {
  const { columns } = form.view.size;
  if (columns < MIN_COLUMNS) return <Line text="Widen the window" columns={columns} />;
  if (form.view.actions) return <Actions form={form} list={form.view.actions} />;
  if (isIn(form, 'retry')) return <Refusal form={form} />;

  const room = measureRoom(form);
  const isWide = showsDiffBeside(form);
  const left = measureFieldsWidth(form);
  const diff = room.diff > 0 && (
    <Box marginTop={room.gapBeforeDiff}>
      <DiffPane
        form={form}
        columns={isWide ? columns - left : columns}
        rows={room.diff}
        isBeside={isWide}
      />
    </Box>
  );
  return (
    <Box flexDirection="column" width={columns}>
      <TopLines form={form} room={room} />
      <Box marginTop={room.gapAfterStatus} flexDirection={isWide ? 'row' : 'column'}>
        <Box flexDirection="column" width={left} flexShrink={0}>
          <Fields form={form} room={room} />
          <Box flexDirection="column" marginTop={room.gapBeforePreview}>
            <Preview
              message={formatShownPreview(form)}
              columns={left}
              rows={room.preview}
              release={findRelease(form)?.label}
            />
          </Box>
          {room.markedFiles > 0 && <MarkedFiles form={form} rows={room.markedFiles} />}
        </Box>
        {diff}
      </Box>
      <Box flexDirection="column" marginTop={room.gapBeforeFooter}>
        <Guidance text={form.setup.guidance} columns={columns} rows={room.guidance} />
        {wrapNotices(form)
          .slice(0, room.notices)
          .map((text, index) => (
            <Line key={index} text={text} columns={columns} />
          ))}
        {room.keyHints > 0 && <FormHints form={form} />}
      </Box>
    </Box>
  );
});
