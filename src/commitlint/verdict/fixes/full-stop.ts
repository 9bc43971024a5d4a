import { proposeValues } from './fixer.ts';
import type { Fixer } from './fixer.ts';

/** Adds or removes the full stop. The dots in `git add .` and `etc.` are no stops, and stay. */
export const fixFullStop: Fixer = (fault) => {
  const { setting } = fault;
  const stop = typeof setting?.value === 'string' && setting.value !== '' ? setting.value : '.';
  const text = fault.value.trimEnd();
  if (setting?.always) {
    const lastLine = text.slice(text.lastIndexOf('\n') + 1);
    const endsInProse =
      /[\p{L}\d)`"']$/u.test(text) && !/:\/\/\S*$|^(?: {4}|\t|```)/.test(lastLine);
    return proposeValues(fault, endsInProse ? [text + stop] : []);
  }
  let bare = text;
  while (bare.endsWith(stop)) bare = bare.slice(0, -stop.length);
  return proposeValues(fault, /[\s/\\]$|\b(?:etc|e\.g|i\.e)$/.test(bare) ? [] : [bare]);
};
