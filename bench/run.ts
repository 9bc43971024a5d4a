// Times the built program beside other tools. Arguments choose the scenarios; see docs/performance.md.
import { cpus } from 'node:os';
import { installPeers } from './speed/project.ts';
import { SCALE_SCENARIOS } from './speed/scale.ts';
import { WAIT_SCENARIOS } from './speed/waits.ts';

const scenarios = Object.entries({ ...WAIT_SCENARIOS, ...SCALE_SCENARIOS });
const names = scenarios.map(([name]) => name);
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !names.includes(name));
if (unknown) throw new Error(`There is no scenario "${unknown}". Choose from: ${names.join(', ')}`);

installPeers();
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const [name, measure] of scenarios) {
  if (chosen.length === 0 || chosen.includes(name)) await measure();
}
