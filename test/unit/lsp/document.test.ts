import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { listEdits, parseMessageFile } from '../../../src/lsp/document.ts';

const lines = (...values) => fc.array(fc.constantFrom(...values), { maxLength: 6 });

test('the edits give the new message, and leave every comment', () => {
  const files = fc.tuple(lines('a', 'b 😀', '', '# one', '# two'), fc.constantFrom('\n', '\r\n'));
  const property = fc.property(files, lines('a', 'c', ''), ([old, lineEnd], middle) => {
    const text = ['# top', 'fix: a', ...old].join(lineEnd);
    const wanted = ['fix: b', ...middle, 'end'].join('\n');
    const edits = listEdits(parseMessageFile(text, '#'), wanted);
    const edited = TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
    expect(parseMessageFile(edited, '#').text).toBe(wanted);
    expect(edited.match(/^#.*/gm)).toEqual(text.match(/^#.*/gm));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
