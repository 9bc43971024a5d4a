// Opens the form in a throwaway repository.
import { spawnSync } from 'node:child_process';
import { createShop, PROGRAM } from './demo/shop.ts';

const cwd = createShop();
console.log(
  'This repository is thrown away afterwards. Try typing: feat(api): Add passkey login\n',
);
const { status } = spawnSync(process.execPath, [PROGRAM, ...process.argv.slice(2)], {
  cwd,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
