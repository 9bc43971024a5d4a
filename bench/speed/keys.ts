import { setTimeout } from 'node:timers/promises';
import { measureMedians, percentile, report } from './figures.ts';
import { createProject } from './project.ts';
import type { Project } from './project.ts';
import type { Session } from './session.ts';

/** The time between two keys of a quick typist. */
const GAP_MS = 40;
const LETTERS = 'abcdefghijklmnopqrstuvwxyzabcdefghijklmn';
const p95 = (times: readonly number[]): number => percentile(times, 0.95);

/** The time from each key until the text so far is on the screen. */
export async function timeEchoes(session: Session, text: string, before = ''): Promise<number[]> {
  const times: number[] = [];
  for (let end = 1; end <= text.length; end++) {
    times.push(await session.send(text.charAt(end - 1)).until(before + text.slice(0, end)));
    await setTimeout(GAP_MS);
  }
  return times;
}

/** The 95th percentile of the times from several runs, after one that fills the caches. */
export async function measureOverRuns(
  project: Project,
  measure: (session: Session) => Promise<number[]>,
): Promise<number> {
  const times: number[][] = [];
  for (let run = 0; run <= 4; run++) {
    const session = project.form();
    // Only the real form counts the files. A key at the cached frame is timed under `start`.
    await session.until(/Files +\d| marked/);
    times.push(await measure(session));
    await session.close();
  }
  return p95(times.slice(1).flat());
}

/** Waits until the linter has loaded and judged. The cursor is then in an empty subject. */
export async function waitForLinter(session: Session): Promise<void> {
  await session.send('fix: A').until('subject-case');
  await session.send('\x7f').until('Subject');
  await setTimeout(300);
}

async function timeVerdicts(session: Session): Promise<number[]> {
  await waitForLinter(session);
  const times: number[] = [];
  for (const letter of LETTERS) {
    await session.send(letter).until('Subject');
    await setTimeout(GAP_MS);
    times.push(await session.send('.').until('subject-full-stop'));
    session.send('\x7f');
    await setTimeout(GAP_MS);
  }
  return times;
}

const typeInBody = (lines: number) => async (session: Session) => {
  await waitForLinter(session);
  const body = 'a line of the body that is as long as such lines tend to be\n'.repeat(lines);
  await session.send(`it\r\x1b[200~${body}\x1b[201~`).until('more lines');
  await setTimeout(300);
  return timeEchoes(session, LETTERS, '   ');
};

/** Measures the form's answers to keys, and its memory. */
export async function measureKeys(): Promise<void> {
  const project = createProject();
  const slow =
    createProject(`rules: { slow: [2, 'always'] }, plugins: [{ rules: { slow: ({ subject }) => {
    for (const end = Date.now() + 200; subject?.startsWith('ab') && Date.now() < end; );
    return [true];
  } } }]`);
  const typing = async (session: Session): Promise<number[]> => (
    await waitForLinter(session),
    timeEchoes(session, LETTERS, 'Subject   ')
  );
  report('Keys, 95th percentile, ms', {
    echo: await measureOverRuns(project, typing),
    'echo while the linter loads': await measureOverRuns(project, async (session) => [
      ...(await timeEchoes(session, 'fix', 'Type      ')),
      await session.send(':').until('❯ Subject'),
      ...(await timeEchoes(session, LETTERS.slice(0, 8), 'Subject   ')),
    ]),
    'echo with a rule that takes 200 ms': await measureOverRuns(slow, typing),
    'echo in a body of 1,000 lines': await measureOverRuns(project, typeInBody(1000)),
    'echo in a body of 10,000 lines': await measureOverRuns(project, typeInBody(10_000)),
    verdict: await measureOverRuns(project, timeVerdicts),
  });

  project.write('.git/hooks/pre-commit', '#!/bin/sh\necho hook started; exit 1\n');
  let memory = 0;
  const figures = await measureMedians(
    {
      'Ctrl-S until the pre-commit hook prints, ms': async () => {
        const session = project.form();
        await session.until('docs');
        await waitForLinter(session);
        await timeEchoes(session, 'close');
        memory = Math.max(memory, session.memory());
        const time = await session.send('\x13').until('hook started');
        await session.exited;
        return time;
      },
    },
    7,
  );
  report('Committing', { ...figures, 'Peak memory of both processes, MB': memory });
}
