// Times the built program against other prompts. Arguments choose the parts; see docs/performance.md.
import { cpus } from 'node:os';
import { measureKeys } from './speed/keys.ts';
import { installPeers } from './speed/project.ts';
import { measureFiles, measureScale } from './speed/scale.ts';
import { measureHook, measureStart } from './speed/start.ts';
import { measureCommit } from './speed/commit.ts';
import { measureRange } from './speed/range.ts';

const PARTS = {
  start: measureStart,
  hook: measureHook,
  commit: measureCommit,
  keys: measureKeys,
  files: measureFiles,
  scale: measureScale,
  range: measureRange,
};
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}`);

installPeers();
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const [name, part] of Object.entries(PARTS))
  if (chosen.length === 0 || chosen.includes(name)) await part();
