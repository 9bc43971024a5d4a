import { readFileSync } from 'node:fs';
import { _, Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';

const SCHEMA = 'node_modules/@commitlint/config-validator/lib/commitlint.schema.json';

/**
 * Compiles commitlint's schema for configs, with commitlint's options, to a CommonJS module.
 * commitlint would compile it again for each config that it loads, in every run.
 */
export function compileConfigValidator(): string {
  const ajv = new Ajv({
    ...{ meta: false, strict: false, useDefaults: true, validateSchema: false, verbose: true },
    code: { source: true },
  });
  ajv.addKeyword({
    keyword: 'typeof',
    code: (context) => context.fail(_`typeof ${context.data} !== ${context.schemaCode}`),
  });
  return standaloneCode(ajv, ajv.compile(JSON.parse(readFileSync(SCHEMA, 'utf8')) as object));
}
