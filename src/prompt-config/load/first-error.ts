import { pathToFileURL } from 'node:url';
import { isRecord } from '../../system/value-at.ts';

/** What `require` says of a module whose import has failed, in different versions of Node. */
const SECOND_ERRORS = /^ERR_(?:REQUIRE_(?:ASYNC_MODULE|ESM_RACE_CONDITION)|INTERNAL_ASSERTION)$/;

/**
 * Where an import fails, cosmiconfig tries `require`, and may then report only that this is
 * impossible. Node remembers the first error, and does not run the module again.
 */
export async function findFirstError(path: string, error: unknown): Promise<unknown> {
  if (!isRecord(error) || !SECOND_ERRORS.test(String(error.code))) return error;
  return import(pathToFileURL(path).href).then(
    () => error,
    (first: unknown) => first,
  );
}
