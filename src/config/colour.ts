import type { Shape } from './shapes.ts';

const NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** The parameters of a terminal's colour code, such as `38;5;43`, as the colour that Ink takes. */
export const colourCode: Shape<string> = {
  expected: 'a colour code such as "38;5;43"',
  read(value) {
    if (value === '') return '';
    if (typeof value !== 'string' || !/^\d+(;\d+)*$/.test(value)) return undefined;
    const codes = value.split(';').map(Number);
    if (codes.some((code) => code > 255)) return undefined;
    // Codes below 10 are weights and underlines.
    const [code = 0, mode, ...rest] = codes.slice(codes.findIndex((each) => each >= 10));
    if (code === 38 && mode === 5 && rest.length >= 1) return `ansi256(${rest[0]})`;
    if (code === 38 && mode === 2 && rest.length >= 3) return `rgb(${rest.slice(0, 3).join(',')})`;
    const bright = NAMES[code - 90];
    return bright ? `${bright}Bright` : NAMES[code - 30];
  },
};
