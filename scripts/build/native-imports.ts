import ts from 'typescript';

/** Code with each `import()` as a call of `__import`: a script from the cache cannot import. */
export function withNativeImports(code: string): string {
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
