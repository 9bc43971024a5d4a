import {
  cacheConvention,
  readCachedConvention,
} from '../src/commitlint/process/convention-cache.ts';
import type { Linter } from '../src/commitlint/process/linter.ts';
import type { LoadedConvention } from '../src/commitlint/convention/convention.ts';
import type { Project } from '../src/commit/project.ts';

/** By linter, the convention that its forms know: the last run's, until the real one has loaded. */
const conventions = new WeakMap<Linter, LoadedConvention | undefined>();

/** The convention that a form can start on without the linter, if there is one. */
export function findKnownConvention({ linter, place }: Project): LoadedConvention | undefined {
  if (!conventions.has(linter)) conventions.set(linter, readCachedConvention(place));
  return conventions.get(linter);
}

/** Loads the real convention. Where that is the known one, it gives that very object. */
export async function loadConvention(project: Project): Promise<LoadedConvention> {
  const { linter, place } = project;
  const [loaded, known] = [await linter.load(), findKnownConvention(project)];
  if (known && JSON.stringify(loaded) === JSON.stringify(known)) return known;
  conventions.set(linter, loaded);
  cacheConvention(place, loaded);
  return loaded;
}
