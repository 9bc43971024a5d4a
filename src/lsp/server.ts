import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CodeActionKind, TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver';
import type { Connection, Diagnostic, ServerCapabilities } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { listCompletions } from './completion.ts';
import { analyze, describeFailure } from './diagnostics.ts';
import { formatMessage, listCodeActions } from './fixes.ts';
import { openSession } from './session.ts';
import type { MessageContext, Session } from './session.ts';
import { swapGitVariables } from './worktree.ts';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['(', '[', '@'] },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
};

/** Not every editor watches files for a server, so the server looks at the configs this often. */
const CONFIG_CHECK_MS = 1000;

const toPath = (uri: string): string | undefined =>
  uri.startsWith('file:') ? fileURLToPath(uri) : undefined;

/** Editors give a tag's message the same language as a commit's, and some give a commit's none. */
function isCommitMessage({ uri, languageId }: TextDocument): boolean {
  const name = basename(uri);
  if (/^(?:COMMIT_EDITMSG|MERGE_MSG|SQUASH_MSG)$/.test(name)) return true;
  return /^git-?commit$/.test(languageId) && !/_EDITMSG$|^EDIT_DESCRIPTION$/.test(name);
}

/** Answers an editor's questions about commit messages. */
export function serveEditor(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  const sessions = new Map<string, Promise<Session>>();
  const inherited = swapGitVariables({});
  const editorFolders = [process.cwd()];

  const closeSession = (uri: string): void => {
    sessions.get(uri)?.then(
      (session) => session.close(),
      () => undefined,
    );
    sessions.delete(uri);
  };
  /** The document's session, which is started anew where its config has changed. */
  const getSession = async (uri: string): Promise<Session> => {
    const openedSession = sessions.get(uri);
    const session = await openedSession?.catch(() => undefined);
    if (session && !session.isStale()) return session;
    if (!documents.get(uri)) throw new Error('the message is closed');
    if (sessions.get(uri) === openedSession) closeSession(uri);
    const started = sessions.get(uri) ?? openSession(toPath(uri), editorFolders, inherited);
    sessions.set(uri, started);
    return started;
  };

  const publish = async (document: TextDocument): Promise<void> => {
    if (!isCommitMessage(document)) return;
    const { uri, version } = document;
    const text = document.getText();
    let session: Session | undefined;
    const isOutdated = (): boolean =>
      documents.get(uri) !== document || document.version !== version;
    let diagnostics: Diagnostic[] = [];
    try {
      session = await getSession(uri);
      if (session.parse(text).text !== '') {
        diagnostics = await session.use(text, async (context) =>
          isOutdated() ? [] : (await analyze(context)).findings.map(({ diagnostic }) => diagnostic),
        );
      }
    } catch (error) {
      diagnostics = [describeFailure(error, session?.parse(text))];
    }
    // A session that was replaced meanwhile has failed only because it was closed.
    if (session && session !== (await sessions.get(uri)?.catch(() => undefined))) {
      return isOutdated() ? undefined : publish(document);
    }
    if (!isOutdated()) await connection.sendDiagnostics({ uri, version, diagnostics });
  };

  /** A broken config is reported as a diagnostic, so a request then just has no answer. */
  const answer = async <T>(
    uri: string,
    task: (context: MessageContext) => Promise<T[]>,
  ): Promise<T[]> => {
    const document = documents.get(uri);
    if (!document || !isCommitMessage(document)) return [];
    const text = document.getText();
    return getSession(uri)
      .then((session) => session.use(text, task))
      .catch(() => []);
  };

  const reloadChangedConfigs = async (): Promise<void> => {
    for (const document of documents.all()) {
      const session = await sessions.get(document.uri)?.catch(() => undefined);
      if (session?.isStale()) void publish(document);
    }
  };

  connection.onInitialize(({ rootUri, workspaceFolders }) => {
    const uris = [...(workspaceFolders ?? []).map(({ uri }) => uri), rootUri ?? ''];
    editorFolders.unshift(...uris.flatMap((uri) => toPath(uri) ?? []));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'cz-ink' } };
  });
  documents.onDidChangeContent(({ document }) => void publish(document));
  // Saving loads the config again, for what no stamp shows, such as a package that is now installed.
  documents.onDidSave(({ document }) => {
    closeSession(document.uri);
    void publish(document);
  });
  documents.onDidClose(({ document: { uri } }) => {
    closeSession(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  connection.onCompletion(({ textDocument, position }) =>
    answer(textDocument.uri, (context) => listCompletions(context, position)),
  );
  connection.onCodeAction(({ textDocument: { uri } }) =>
    answer(uri, (context) => listCodeActions(context, uri)),
  );
  connection.onDocumentFormatting(({ textDocument }) => answer(textDocument.uri, formatMessage));
  setInterval(() => void reloadChangedConfigs(), CONFIG_CHECK_MS).unref();
  documents.listen(connection);
  connection.listen();
}
