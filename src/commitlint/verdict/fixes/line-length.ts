import { getValue } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { isFooterLine } from '../../../message/issues.ts';
import { wrap } from '../../../message/wrap.ts';
import { splitFirstLine } from '../../../text/lines.ts';
import { proposeTextEdit } from './fixer.ts';
import type { Fixer } from './fixer.ts';

/**
 * Wraps the long lines of prose in the body and the breaking note. Trailers stay whole. Newer
 * versions of commitlint let a line with an address be long, so such lines are spared first.
 */
export const fixLineLength: Fixer = (fault) => {
  const { style, setting } = fault;
  const width = typeof setting?.value === 'number' ? setting.value : undefined;
  const trailers = new Set(
    getValue(fault.answers, FIELD.issues)
      .split('\n')
      .filter((line) => isFooterLine(line, style)),
  );
  const wrapBelowHeader = (sparesAddresses: boolean) => (message: string) => {
    const [header, rest] = splitFirstLine(message);
    const keeps = (line: string): boolean =>
      trailers.has(line) || (sparesAddresses && /https?:\/\//.test(line));
    return rest === '' ? message : `${header}\n${wrap(rest, width, { ...style, keeps })}`;
  };
  return [true, false].flatMap((spares) => proposeTextEdit(fault, wrapBelowHeader(spares)));
};
