import { Box, Text, useIsScreenReaderEnabled } from 'ink';
import { use } from 'react';
import type { ReactElement } from 'react';
import { listBindings } from '../src/form/key-table.ts';
import type { KeyBinding } from '../src/form/key-table.ts';
import type { Form } from '../src/form/state.ts';
import { ThemeContext, UNICODE } from './theme.ts';

const GAP = 3;

type Hint = readonly [key: string, action: string];

/** In a narrow window these go first, since everybody knows them or can do without. */
const MINOR_HINTS = ['editor', 'back', 'next'];

/** Drops hints until the rest fit. The last one, which names the actions, stays while it can. */
function fitHints(hints: readonly Hint[], columns: number): readonly Hint[] {
  const width = hints.reduce((sum, hint) => sum + hint.join(' ').length + GAP, -GAP);
  if (hints.length <= 1 || 1 + width < columns) return hints;
  const minor = hints.findLastIndex(([, action]) => MINOR_HINTS.includes(action));
  const dropped = hints.length <= 3 ? -1 : minor < 0 ? -2 : minor;
  return fitHints(hints.toSpliced(dropped, 1), columns);
}

interface Props {
  readonly hints: readonly (readonly [key: Pick<KeyBinding, 'label' | 'symbol'>, action: string])[];
  readonly columns: number;
}

/** The bottom line, which names some keys. */
export function KeyHints({ hints, columns }: Props): ReactElement {
  const hasSymbols = use(ThemeContext).glyphs === UNICODE;
  const isSpoken = useIsScreenReaderEnabled();
  const named = hints.map(([{ label, symbol }, action]): Hint => {
    if (symbol && hasSymbols && !isSpoken) return [symbol, action];
    if (label.startsWith('Ctrl-')) return [isSpoken ? label : label.replace('Ctrl-', '^'), action];
    return [label.toLowerCase(), action];
  });
  return (
    <Box paddingLeft={1} columnGap={GAP}>
      {fitHints(named, columns).map(([key, action]) => (
        <Text key={key} wrap="truncate">
          {key} <Text dimColor>{action}</Text>
        </Text>
      ))}
    </Box>
  );
}

/** The keys that matter most in the focused field. */
export function FormHints({ form }: { readonly form: Form }): ReactElement {
  const hints = listBindings(form).flatMap((binding) => {
    const action = binding.hint?.(form);
    return action ? [[binding, action] as const] : [];
  });
  return <KeyHints hints={hints} columns={form.view.size.columns} />;
}
