import { createInterface } from 'node:readline';

/** Asks a yes-or-no question on the terminal. Undefined means Ctrl-C or Ctrl-D. */
export type Confirm = (question: string, byDefault: boolean) => Promise<boolean | undefined>;

/** Holds the terminal for a series of questions, so that answers typed ahead all count. */
export async function withQuestions<T>(ask: (confirm: Confirm) => Promise<T>): Promise<T> {
  const reader = createInterface({ input: process.stdin, output: process.stdout });
  const lines = reader[Symbol.asyncIterator]();
  let isOpen = true;
  reader.on('SIGINT', () => reader.close()).on('close', () => (isOpen = false));
  const confirm: Confirm = async (question, byDefault) => {
    reader.setPrompt(`${question} ${byDefault ? '[Y/n]' : '[y/N]'} `);
    while (isOpen) {
      reader.prompt();
      const line = await lines.next();
      if (line.done) break;
      const answer = line.value.trim();
      if (answer === '') return byDefault;
      if (/^(?:y|yes|n|no)$/i.test(answer)) return /^y/i.test(answer);
    }
    process.stdout.write('\n');
    return undefined;
  };
  try {
    return await ask(confirm);
  } finally {
    reader.close();
  }
}
