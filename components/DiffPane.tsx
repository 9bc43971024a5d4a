import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import type { FileDiff } from '../src/changes/file-diff.ts';
import { getHunkState } from '../src/changes/selection.ts';
import { findOpenHunks, listDiffFiles, listSections } from '../src/form/files/diff-pane.ts';
import type { DiffSection } from '../src/form/files/diff-pane.ts';
import { truncatePath } from '../src/form/layout/fit-text.ts';
import type { Form } from '../src/form/state.ts';
import { pluralize } from '../src/text/pluralize.ts';
import { measureWidth } from '../src/text/graphemes.ts';
import { DiffRow } from './DiffRow.tsx';
import { ThemeContext, UNICODE } from './theme.ts';

const MIN_NUMBER_WIDTH = 3;
/** In a narrower pane, a file's name needs the room of the remark on its hidden lines. */
const MIN_COLUMNS_FOR_REMARK = 50;

/** Says how many hunks are marked, or which file this is, and how many lines are out of sight. */
function describeSection(form: Form, section: DiffSection, scrollKey: string | undefined): string {
  const { file, index, diff, firstLine, lineCount } = section;
  const hunks = diff?.hunks ?? [];
  const marked = hunks.filter(
    (hunk) => getHunkState(file, hunk, form.doc.selection) === 'all',
  ).length;
  const { length } = listDiffFiles(form);
  const place = length > 1 ? `file ${index + 1} of ${length}` : '';
  const below = (diff?.lines.length ?? 0) - firstLine - lineCount;
  const more = pluralize(below, 'more line').replace(' ', diff?.isCut ? '+ ' : ' ');
  return [
    hunks.length > 0 ? `${marked} of ${pluralize(hunks.length, 'hunk')}` : place,
    scrollKey && below > 0 && `${more} (${scrollKey})`,
  ]
    .filter(Boolean)
    .join(` ${form.setup.symbols.dot} `);
}

/** The columns that the numbers of a file's lines need. They stay the same while the pane scrolls. */
const measureNumbers = ({ lines }: FileDiff): number =>
  Math.max(MIN_NUMBER_WIDTH, `${lines.findLast(({ number }) => number)?.number ?? ''}`.length);

interface TitleProps {
  readonly path: string;
  readonly remark: string;
  readonly columns: number;
}

function Title({ path, remark, columns }: TitleProps): ReactElement {
  const { glyphs } = use(ThemeContext);
  const end = remark && ` ${remark}`;
  const name = truncatePath(path, columns - end.length - 2, glyphs.ellipsis);
  const rule = glyphs.rule.repeat(Math.max(0, columns - measureWidth(name) - end.length - 1));
  return (
    <Text aria-label={`diff of ${name}${end}`}>
      <Text bold>{name}</Text> <Text dimColor>{rule + end}</Text>
    </Text>
  );
}

interface Props {
  readonly form: Form;
  readonly columns: number;
  readonly rows: number;
  /** True beside the fields, where a line divides it from them. */
  readonly isBeside: boolean;
}

/** The change that the message describes. In Files it shows the highlighted row's, and its hunks. */
export function DiffPane({ form, columns, rows, isBeside }: Props): ReactElement {
  const { glyphs } = use(ThemeContext);
  const width = columns - (isBeside ? 3 : 2);
  const scrollKey = glyphs === UNICODE && !form.setup.isSpoken ? '⇧↓' : 'Shift-Down';

  return (
    <Box
      flexDirection="column"
      width={columns}
      height={rows}
      paddingLeft={1}
      borderStyle={isBeside ? (glyphs.bar === '|' ? 'classic' : 'single') : undefined}
      {...{ borderTop: false, borderRight: false, borderBottom: false, borderDimColor: true }}
    >
      {listSections(form, rows).map((section, at) => {
        const { file, diff, firstLine, lineCount } = section;
        return (
          <Box key={file.path} flexDirection="column" marginTop={at > 0 ? 1 : 0}>
            <Title
              path={file.path}
              remark={describeSection(
                form,
                section,
                width > MIN_COLUMNS_FOR_REMARK ? scrollKey : undefined,
              )}
              columns={width}
            />
            {diff?.lines.slice(firstLine, firstLine + lineCount).map((line, offset) => {
              const hunk = diff.hunks[line.hunk ?? -1];
              const index = firstLine + offset;
              return (
                <DiffRow
                  key={index}
                  diff={diff}
                  index={index}
                  columns={width}
                  numberWidth={measureNumbers(diff)}
                  marked={hunk && getHunkState(file, hunk, form.doc.selection)}
                  startsHunk={hunk !== undefined && (hunk.firstLine === index || offset === 0)}
                  isHighlighted={hunk !== undefined && hunk === findOpenHunks(form)?.hunk}
                />
              );
            })}
          </Box>
        );
      })}
    </Box>
  );
}
