import { EventEmitter } from 'node:events';
import { createService } from '../../src/linter/local-linter.ts';
export function createFakeChild() {
  const child = Object.assign(new EventEmitter(), {
    pid: 0,
    kill() {
      child.removeAllListeners();
    },
  });
  const service = createService(() => undefined);
  const copy = (x) => JSON.parse(JSON.stringify(x));
  child.send = async (request) => {
    const { id, method, args } = copy(request);
    await new Promise(setImmediate);
    try {
      const value = await service[method](...args.map((a) => a ?? undefined));
      child.emit('message', copy({ from: 'cz-ink', kind: 'result', id, value }));
    } catch (e) {
      child.emit('message', { from: 'cz-ink', kind: 'error', id, message: e.message });
    }
  };
  return child;
}
