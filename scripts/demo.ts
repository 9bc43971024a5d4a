// Opens the form in a throwaway repository.
import { spawnSync } from 'node:child_process';
import { createShop, PROGRAM } from './demo/shop.ts';

const cwd = createShop();
console.log(
  'This repository is thrown away afterwards. Mark files with Space, press Enter, and say what you did.\n' +
    'Or start with the message, such as "feat(api): Add passkey login", and mark the files after Ctrl-S.\n',
);
const { status } = spawnSync(process.execPath, [PROGRAM, ...process.argv.slice(2)], {
  cwd,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
