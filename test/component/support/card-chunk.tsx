// The entry of a chunk that is bundled as the form's chunk is.
import chalk from 'chalk';
import { render } from 'ink';
import { Card } from './Card.tsx';

chalk.level = 1;
render(<Card />, { debug: true, patchConsole: false });
process.exit();
