import { readCache, writeCache } from '../../system/cache.ts';
import type { Device } from '../../terminal/device.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import type { RenderForm } from '../view.tsx';
import { matchesProject, matchesTerminal } from './validity.ts';
import type { FrameConditions } from './validity.ts';

/** A first frame as the cache holds it. */
export interface CachedFrame {
  readonly frame: ReturnType<RenderForm>;
  /** A fingerprint of the convention that it shows. */
  readonly convention: string;
  readonly conditions: FrameConditions;
}

/** There is one entry for each folder that cz-ink is run in. */
const nameCacheEntry = (): string => `${fingerprint(process.cwd())}.frame`;

/** Reads the current folder's first frame, if the form would draw the same one now. */
export function readValidFrame(device: Device): CachedFrame | undefined {
  try {
    const entry = readCache(nameCacheEntry());
    if (!entry) return undefined;
    const cached = JSON.parse(entry.toString()) as CachedFrame;
    const { frame, conditions } = cached;
    if (!Array.isArray(frame.lines) || !frame.cursor) return undefined;
    const isValid =
      matchesTerminal(conditions, device.size(), device.colorDepth) && matchesProject(conditions);
    return isValid ? cached : undefined;
  } catch {
    // The entry is damaged, or the current folder has been removed.
    return undefined;
  }
}

/** Stores the current folder's first frame. */
export function writeFrame(cached: CachedFrame): void {
  writeCache(nameCacheEntry(), Buffer.from(JSON.stringify(cached)));
}
