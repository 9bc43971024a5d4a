import type { Device } from '../terminal/device.ts';

/**
 * Lets several forms use the terminal, one after another. The function that this gives makes the
 * device for the next form: from then on, only that form hears of keys and resizes. Keys that are
 * typed before it listens are kept for it.
 */
export function shareDevice(device: Device): () => Device {
  let waiting = '';
  let onInput: ((text: string) => void) | undefined;
  let onResize: (() => void) | undefined;
  device.onInput((text) => (onInput ? onInput(text) : (waiting += text)));
  device.onResize(() => onResize?.());
  return () => {
    [onInput, onResize] = [undefined, undefined];
    device.grab();
    return {
      ...device,
      onInput: (listener) => {
        const typed = waiting;
        [onInput, waiting] = [listener, ''];
        if (typed) listener(typed);
      },
      onResize: (listener) => (onResize = listener),
    };
  };
}
