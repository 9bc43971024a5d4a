import { createConnection } from 'vscode-languageserver/node';
import { serveEditor } from '../../lsp/server.ts';

/** `cz-ink lsp`: serves an editor. The connection ends the process when the editor leaves. */
export function runLsp(): Promise<number> {
  return new Promise(() => serveEditor(createConnection(process.stdin, process.stdout)));
}
