import { Box, Text } from 'ink';
import { use } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { findIndent, formatLabel, measureFieldsWidth } from '../src/form/layout/columns.ts';
import { truncate } from '../src/form/layout/fit-text.ts';
import { findMatchedLetters, showChoices } from '../src/form/choice-rows.ts';
import type { ChoiceRow } from '../src/form/choice-rows.ts';
import { findReply } from '../src/form/questions/question.ts';
import { getFocus } from '../src/form/state.ts';
import type { ChoicesPanel, Form } from '../src/form/state.ts';
import { FIELD } from '../src/message/fields.ts';
import { getOwn } from '../src/system/get-own.ts';
import { measureWidth, splitGraphemes } from '../src/text/graphemes.ts';
import { useList } from './hooks/useList.ts';
import { List, Mark } from './List.tsx';
import { SYMBOL_WIDTH, ThemeContext } from './theme.ts';

/** In a longer list only the visible values are measured, so its columns can shift as it scrolls. */
const MAX_MEASURED = 50;
const GAP = 2;
const LEVEL_WIDTH = 'no release'.length + GAP;

/** Underlines the letters of a value that the filter matches. */
function underlineMatches(value: string, query: string): ReactNode {
  const matched = findMatchedLetters(query, value);
  if (matched.length === 0) return value;
  let end = 0;
  return splitGraphemes(value).map((grapheme, index) => {
    end += grapheme.length;
    return (
      <Text key={index} underline={matched.includes(end - grapheme.length)}>
        {grapheme}
      </Text>
    );
  });
}

/** Shares `width` between a choice's description and its reason. The reason gets half at least. */
export function describeChoice(form: Form, row: ChoiceRow, width: number): string {
  const { symbols } = form.setup;
  const typedLabel =
    getFocus(form) === FIELD.scope && form.known.convention.formOptions.customScopeLabel;
  const description = row.typed ? typedLabel || 'as typed' : (row.description ?? '');
  const reason = truncate(
    row.reason ? (description && ` ${symbols.dot} `) + row.reason : '',
    Math.max(width - measureWidth(description), Math.floor(width / 2)),
    symbols.ellipsis,
  );
  return truncate(description, width - measureWidth(reason), symbols.ellipsis) + reason;
}

interface Props {
  readonly form: Form<ChoicesPanel>;
  readonly rows: number;
}

/** The open list of a header field, such as the types or the scopes. */
export function ChoiceList({ form, rows }: Props): ReactElement {
  const { glyphs } = use(ThemeContext);
  const { field: focus, query, marked } = form.doc.panel;
  const { convention } = form.known;
  const typeLevels = findReply(form, 'type-levels')?.value;
  const shown = showChoices(form);
  const view = useList(shown, rows, formatLabel(focus).toLowerCase());

  const indent = findIndent(form);
  const hasMarks = marked.length > 0;
  const width = measureFieldsWidth(form) - 1 - indent - (hasMarks ? SYMBOL_WIDTH : 0);
  const emptyLabel =
    (focus === FIELD.scope && convention.formOptions.emptyScopeLabel) || `no ${focus}`;
  const formatValue = ({ value }: ChoiceRow): string =>
    truncate(value || emptyLabel, width, glyphs.ellipsis);
  const measured = shown.rows.length <= MAX_MEASURED ? shown.rows : view.visible;
  const widest = Math.max(0, ...measured.map((row) => measureWidth(formatValue(row))));
  const valueWidth = Math.min(widest + GAP, width);
  const isType = focus === FIELD.type;
  const levelWidth = isType && typeLevels && width - valueWidth > LEVEL_WIDTH ? LEVEL_WIDTH : 0;

  return (
    <List view={view} indent={indent}>
      {(row, isHighlighted) => (
        <>
          {hasMarks && <Mark marked={marked.includes(row.value) ? 'all' : 'none'} />}
          <Box width={valueWidth} flexShrink={0}>
            <Text bold={isHighlighted} italic={row.value === ''}>
              {underlineMatches(formatValue(row), row.typed || !row.value ? '' : query)}
            </Text>
          </Box>
          {levelWidth > 0 && (
            <Box width={levelWidth} flexShrink={0}>
              <Text dimColor>{getOwn(typeLevels, row.value)?.replace('none', 'no release')}</Text>
            </Box>
          )}
          <Text dimColor={!isHighlighted}>
            {describeChoice(form, row, width - valueWidth - levelWidth)}
          </Text>
        </>
      )}
    </List>
  );
}
