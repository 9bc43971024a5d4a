import { useLayoutEffect } from 'react';
import type { Dispatch } from 'react';
import type { Action } from '../../src/form/reduce.ts';
import type { Size } from '../../src/form/state.ts';
import { usesScreenReader } from '../../src/system/locale.ts';
import type { Device } from '../../src/terminal/device.ts';
import { useServices } from '../services.ts';

/** A screen reader gets words in place of symbols, such as `focused:` for `❯`. They need more room. */
const SCREEN_READER_COLUMNS = 8;

/** Measures the part of the window that the form may be laid out in. */
export function measureWindow(device: Device): Size {
  const { columns, rows } = device.size();
  return { columns: columns - (usesScreenReader() ? SCREEN_READER_COLUMNS : 0), rows };
}

/** Erases the form when the window changes its size, and has it laid out anew. */
export function useWindowSize(dispatch: Dispatch<Action>): void {
  const { device } = useServices();
  useLayoutEffect(() => {
    const resize = (): void => dispatch({ kind: 'resize', size: measureWindow(device) });
    return device.onResize(() => device.isGrabbed() && device.painter.eraseAfterResize(resize));
  }, [device, dispatch]);
}
