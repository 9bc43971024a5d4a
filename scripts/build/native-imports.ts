import ts from 'typescript';

/** Turns each `import()` into a call of `__import`, since a script from V8's cache cannot import. */
export function rewriteDynamicImports(code: string): string {
  if (!code.includes('import(')) return code;
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest);
  const keywords: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      keywords.push(node.expression);
    node.forEachChild(visit);
  };
  visit(file);
  return keywords.reduceRight(
    (text, { end }) => `${text.slice(0, end - 'import'.length)}__import${text.slice(end)}`,
    code,
  );
}
