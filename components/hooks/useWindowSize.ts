import { useLayoutEffect } from 'react';
import type { Dispatch } from 'react';
import type { Action } from '../../src/form/state.ts';
import { useServices } from '../services.ts';
import { measureWindow } from '../start.ts';

/** Erases the form when the window changes its size, and has it laid out anew. */
export function useWindowSize(dispatch: Dispatch<Action>): void {
  const { device } = useServices();
  useLayoutEffect(() => {
    const resize = (): void => dispatch({ kind: 'resize', size: measureWindow(device) });
    return device.onResize(() => device.isGrabbed() && device.painter.eraseAfterResize(resize));
  }, [device, dispatch]);
}
