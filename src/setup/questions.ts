import { createInterface } from 'node:readline';

/** Asks a yes-or-no question on the terminal. Undefined means Ctrl-C or Ctrl-D. */
export type Confirm = (question: string, usual: boolean) => Promise<boolean | undefined>;

/** Holds the terminal for a series of questions, so that answers typed ahead all count. */
export async function withQuestions<T>(talk: (confirm: Confirm) => Promise<T>): Promise<T> {
  const reader = createInterface({ input: process.stdin, output: process.stdout });
  const lines = reader[Symbol.asyncIterator]();
  let isOpen = true;
  reader.on('SIGINT', () => reader.close()).on('close', () => (isOpen = false));
  const confirm: Confirm = async (question, usual) => {
    reader.setPrompt(`${question} ${usual ? '[Y/n]' : '[y/N]'} `);
    while (isOpen) {
      reader.prompt();
      const line = await lines.next();
      if (line.done) break;
      const answer = line.value.trim();
      if (answer === '') return usual;
      if (/^(?:y|yes|n|no)$/i.test(answer)) return /^y/i.test(answer);
    }
    process.stdout.write('\n');
    return undefined;
  };
  try {
    return await talk(confirm);
  } finally {
    reader.close();
  }
}
