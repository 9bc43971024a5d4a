import { readFileSync } from 'node:fs';

/** The arguments of the Node program that started this one. Only Linux tells them. */
export function readParentArguments(): string[] {
  try {
    return readFileSync(`/proc/${process.ppid}/cmdline`, 'utf8').split('\0').slice(2, -1);
  } catch {
    return [];
  }
}
