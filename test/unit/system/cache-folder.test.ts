import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readCache, writeCache } from '../../../src/system/cache.ts';
import { createFolder } from '../../support/folder.ts';

test.skipIf(process.platform === 'win32')(
  'no entry is read from a folder that others can write to',
  () => {
    const folder = createFolder();
    vi.stubEnv('XDG_CACHE_HOME', folder);
    writeCache('entry', Buffer.from('code'));
    expect(String(readCache('entry'))).toBe('code');
    fs.chmodSync(join(folder, 'cz-ink'), 0o770);
    expect(readCache('entry')).toBeUndefined();
  },
);
