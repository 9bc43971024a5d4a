// Draws docs/form.svg from the screen of the real program.
import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import type { IBufferCell } from '@xterm/headless';
import { createShop, PROGRAM } from './demo/shop.ts';

const [COLUMNS, ROWS] = [120, 22];
const [CELL, LINE, MARGIN] = [9, 21, 16];
const PALETTE = ['#222', '#ff7b72', '#7ee787', '#e3b341', '#79c0ff', '#d2a8ff', '#56d4dd'];
const FOREGROUND = '#e6edf3';

const cwd = createShop();
const size = { cols: COLUMNS, rows: ROWS + 1 };
const terminal = new xterm.Terminal({ ...size, allowProposedApi: true });
const env = { PATH: process.env.PATH, HOME: cwd, LANG: 'C.UTF-8', TERM: 'xterm-256color' };
const program = pty.spawn(process.execPath, [PROGRAM], { ...size, cwd, env });
program.onData((data) => terminal.write(data));
const screen = terminal.buffer.active;

async function waitFor(text: string): Promise<void> {
  for (let tries = 0; tries < 200; tries++) {
    const rows = Array.from({ length: size.rows }, (_, y) =>
      screen.getLine(y)?.translateToString(),
    );
    if (rows.join('\n').includes(text)) return;
    await setTimeout(50);
  }
  throw new Error(`The form never showed "${text}".`);
}

function formatCellStyle(cell: IBufferCell): string {
  const color = cell.isFgPalette() ? (PALETTE[cell.getFgColor()] ?? FOREGROUND) : FOREGROUND;
  return [
    `fill="${color}"`,
    cell.isDim() && 'opacity=".6"',
    cell.isBold() && 'font-weight="bold"',
    cell.isUnderline() && 'text-decoration="underline"',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Each word has its own place, so that columns line up in any font. */
function drawRow(y: number): string[] {
  const words: { x: number; end: number; style: string; text: string }[] = [];
  for (let x = 0; x < COLUMNS; x++) {
    const cell = screen.getLine(y)?.getCell(x);
    if (!cell?.getChars().trim()) continue;
    const [last, style] = [words.at(-1), formatCellStyle(cell)];
    const text = cell.getChars().replace(/[<&]/, (sign) => `&#${sign.charCodeAt(0)};`);
    if (last?.end === x && last.style === style)
      Object.assign(last, { end: x + 1, text: last.text + text });
    else words.push({ x, end: x + 1, style, text });
  }
  return words.map(
    ({ x, style, text }) =>
      `<text x="${MARGIN + x * CELL}" y="${MARGIN + y * LINE + 15}" ${style}>${text}</text>`,
  );
}

await waitFor('0 of 3 marked');
program.write('api/\x1b[A ');
await waitFor('2 of 3 marked');
program.write('\r');
await waitFor('❯ Type');
program.write('add a login with veri');
for (const text of ['feat(api)', 'verifyPasskey  ', 'minor release', 'closeSession'])
  await waitFor(text);
const [width, height] = [COLUMNS * CELL + 2 * MARGIN, ROWS * LINE + 2 * MARGIN];
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15">`,
  '<rect width="100%" height="100%" rx="8" fill="#0d1117"/>',
  ...Array.from({ length: ROWS }, (_, y) => drawRow(y)).flat(),
  `<rect x="${MARGIN + screen.cursorX * CELL}" y="${MARGIN + screen.cursorY * LINE}" width="2" height="${LINE - 1}" fill="${FOREGROUND}"/>`,
  '</svg>\n',
];
writeFileSync('docs/form.svg', svg.join('\n'));
program.write('\x03');
