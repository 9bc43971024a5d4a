import type { Fixer } from './fixer.ts';

/** The value without its full stop, or with one. */
export const fixFullStop: Fixer = ({ value, stops }) =>
  stops.map((stop) => {
    let bare = value.trimEnd();
    if (!bare.endsWith(stop)) return bare + stop;
    while (bare.endsWith(stop)) bare = bare.slice(0, -stop.length).trimEnd();
    return bare;
  });
