import { parseYaml } from '../config/load/yaml.ts';
import type { KeyPath } from '../text/json.ts';
import { parseToml } from '../text/toml.ts';
import { parseJsonObject, setJson } from './json.ts';
import { setToml } from './toml.ts';
import { setYaml } from './yaml.ts';

/** Parses a JSON, TOML or YAML file, going by its name. It throws a Failure for a broken one. */
export function parseDataFile(text: string, name: string): unknown {
  if (/\.jsonc?$/.test(name)) return parseJsonObject(text, name);
  return name.endsWith('.toml') ? parseToml(text).value : parseYaml(text, name);
}

/** Sets one value in such a file, and keeps the rest as it is. Undefined where that is not possible. */
export function setInDataFile(
  text: string,
  name: string,
  path: KeyPath,
  value: unknown,
): string | undefined {
  if (/\.jsonc?$/.test(name)) return setJson(text, path, value);
  return (name.endsWith('.toml') ? setToml : setYaml)(text, path, value);
}
