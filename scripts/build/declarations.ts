import { readFileSync } from 'node:fs';
import ts from 'typescript';

function declare(file: string): string {
  return ts.transpileDeclaration(readFileSync(file, 'utf8'), { fileName: file }).outputText;
}

/** Generates the types of the package's exports, as one file. */
export function generateDeclarations(): string {
  const config = declare('src/define-config.ts').replace(
    /^export (?!interface Config\b|declare function defineConfig)/gm,
    '',
  );
  return `${config}${declare('src/cli/prompter.ts')}export {};\n`;
}
