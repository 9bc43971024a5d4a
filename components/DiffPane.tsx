import { Box, Text } from 'ink';
import { Fragment, use } from 'react';
import type { ReactElement } from 'react';
import { getHunkState } from '../src/changes/selection.ts';
import { getOpenHunk, listDiffFiles, listSections } from '../src/form/files/diff-pane.ts';
import type { DiffSection } from '../src/form/files/diff-pane.ts';
import { truncatePath } from '../src/form/layout/fit-text.ts';
import type { Form } from '../src/form/state.ts';
import { pluralize } from '../src/text/pluralize.ts';
import { measureWidth } from '../src/text/graphemes.ts';
import { DiffRow } from './DiffRow.tsx';
import { ThemeContext } from './theme.ts';

/** Says how many hunks are marked, or which file this is, and that PgDn has more to show. */
function describeSection(form: Form, section: DiffSection, namesKey: boolean): string {
  const { file, index, diff, firstLine, lineCount } = section;
  const hunks = diff?.hunks ?? [];
  const marked = hunks.filter(
    (hunk) => getHunkState(file, hunk, form.doc.selection) === 'all',
  ).length;
  const { length } = listDiffFiles(form);
  const place = length > 1 ? `${index + 1} of ${length}` : '';
  const below = (diff?.lines.length ?? 0) - firstLine - lineCount;
  return [
    hunks.length > 0 ? `${marked} of ${pluralize(hunks.length, 'hunk')}` : place,
    namesKey && below > 0 && `${below}${diff?.isCut ? '+' : ''} more (PgDn)`,
  ]
    .filter(Boolean)
    .join(', ');
}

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
  readonly canScroll: boolean;
}

/** The change that the message describes. In Files it shows the highlighted row's, and its hunks. */
export function DiffPane({ form, columns, rows, isBeside, canScroll }: Props): ReactElement {
  const { glyphs } = use(ThemeContext);
  const width = columns - (isBeside ? 3 : 2);

  return (
    <Box
      flexDirection="column"
      width={columns}
      height={rows}
      paddingLeft={1}
      borderStyle={isBeside ? (glyphs.bar === '|' ? 'classic' : 'single') : undefined}
      {...{ borderTop: false, borderRight: false, borderBottom: false, borderDimColor: true }}
    >
      {listSections(form, rows).map((section) => {
        const { file, diff, firstLine, lineCount } = section;
        return (
          <Fragment key={file.path}>
            <Title
              path={file.path}
              remark={describeSection(form, section, canScroll && width > 50)}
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
                  marked={hunk && getHunkState(file, hunk, form.doc.selection)}
                  startsHunk={hunk !== undefined && (hunk.firstLine === index || offset === 0)}
                  isHighlighted={hunk !== undefined && line.hunk === getOpenHunk(form)}
                />
              );
            })}
          </Fragment>
        );
      })}
    </Box>
  );
}
