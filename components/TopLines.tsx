import { use } from 'react';
import type { ReactElement } from 'react';
import type { Heights } from '../src/form/layout/heights.ts';
import { findReply } from '../src/form/questions/question.ts';
import type { Form } from '../src/form/state.ts';
import { Line } from './Line.tsx';
import { ThemeContext } from './theme.ts';

const RULES = { config: '', default: 'default rules', history: 'rules from history' };

interface Props {
  readonly form: Form;
  readonly room: Heights;
}

/** The commits that this run has made, and the line that says where the next one goes. */
export function TopLines({ form, room }: Props): ReactElement {
  const { glyphs } = use(ThemeContext);
  const { heading, madeCommits = [] } = form.setup;
  const [{ snapshot }, { size }] = [form.known, form.view];
  const { branch, rebase, operation, isAmend } = snapshot;
  const parts = [
    ...(heading ?? [branch ?? rebase?.branch ?? 'detached HEAD']),
    isAmend && 'amending',
    rebase?.step && `rebase, step ${rebase.step}`,
    operation && !(rebase?.step && operation === 'rebase') && `${operation} in progress`,
    RULES[findReply(form, 'convention')?.value.rulesFrom ?? 'config'],
  ];
  return (
    <>
      {madeCommits.slice(madeCommits.length - room.madeCommits).map((line, index) => (
        <Line key={index} text={`${glyphs.done} ${line}`} columns={size.columns} />
      ))}
      {room.status > 0 && (
        <Line text={parts.filter(Boolean).join(` ${glyphs.dot} `)} columns={size.columns} dim />
      )}
    </>
  );
}
