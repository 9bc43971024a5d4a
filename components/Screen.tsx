import { Box } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import { formatPreview } from '../src/form/problems.ts';
import { measureRoom, wrapNotices } from '../src/form/room.ts';
import type { Form } from '../src/form/state.ts';
import { Actions } from './Actions.tsx';
import { Fields } from './Fields.tsx';
import { Guidance } from './Guidance.tsx';
import { FormHints } from './KeyHints.tsx';
import { Line } from './Line.tsx';
import { Preview } from './Preview.tsx';
import { ThemeContext } from './theme.ts';

const FEWEST_COLUMNS = 30;

/** Lays the form's parts out in the window. */
export function Screen({ form }: { readonly form: Form }): ReactElement {
  const { glyphs } = use(ThemeContext);
  const { columns } = form.size;
  if (columns < FEWEST_COLUMNS) return <Line text="Widen the window" columns={columns} />;
  if (form.actions) return <Actions form={form} list={form.actions} />;

  const room = measureRoom(form, glyphs);
  return (
    <Box flexDirection="column" width={columns}>
      {room.status > 0 && <Line text={form.status.join(` ${glyphs.dot} `)} columns={columns} dim />}
      <Box marginTop={room.gapAfterStatus} marginBottom={room.gapBeforePreview}>
        <Fields form={form} room={room} />
      </Box>
      <Preview message={formatPreview(form)} columns={columns} rows={room.preview} />
      <Box flexDirection="column" marginTop={room.gapBeforeFooter}>
        <Guidance text={form.guidance} columns={columns} rows={room.guidance} />
        {wrapNotices(form, glyphs)
          .slice(0, room.notices)
          .map((text, index) => (
            <Line key={index} text={text} columns={columns} />
          ))}
        {room.keyHints > 0 && <FormHints form={form} />}
      </Box>
    </Box>
  );
}
