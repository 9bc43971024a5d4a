import { findDataFormat } from '../../system/data-files.ts';
import type { KeyPath } from '../../system/value-at.ts';
import { setJson } from './json.ts';
import { setToml } from './toml.ts';
import { setYaml } from './yaml.ts';

const EDITORS = { JSON: setJson, YAML: setYaml, TOML: setToml };

/** Sets one value in a data file's text, in its own format. Undefined where that cannot be done. */
export function setData(
  text: string,
  name: string,
  path: KeyPath,
  value: unknown,
): string | undefined {
  return EDITORS[findDataFormat(text, name)](text, path, value);
}
