// Times the built program against other prompts. Arguments choose the parts; see docs/performance.md.
import { cpus } from 'node:os';
import { keys } from './speed/keys.ts';
import { installPeers } from './speed/project.ts';
import { scale } from './speed/scale.ts';
import { hook, start } from './speed/start.ts';

const PARTS = { start, hook, keys, scale };
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}`);

installPeers();
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const [name, part] of Object.entries(PARTS))
  if (chosen.length === 0 || chosen.includes(name)) await part();
