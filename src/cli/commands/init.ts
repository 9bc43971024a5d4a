import { createInterface } from 'node:readline';
import type { Plan } from '../../init/edits/plan.ts';
import { applyPlan } from '../../init/apply.ts';
import { describeNotes, describeSteps, formatCommitCommand } from '../../init/describe.ts';
import { planSetup } from '../../init/planner.ts';
import type { Extras } from '../../init/planner.ts';
import { inspectProject } from '../../init/project.ts';
import type { InspectedProject } from '../../init/project.ts';
import { print, printError } from '../../system/output.ts';
import { pluralize } from '../../text/pluralize.ts';
import { EXIT, Failure } from '../../system/failure.ts';
import type { CommandLine } from '../options/parse.ts';
import { formatOwnCommand } from '../advice/own-command.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Below this share of some recent commits, Conventional Commits may be the wrong choice. */
const GOOD_SHARE = 0.7;
const MIN_COMMITS = 10;
const OFFER =
  'init can add more: --prepare-commit-msg (the form on a plain git commit), --alias (git cz),\n' +
  '--autofix (the hook repairs messages) and --agents (the rules in AGENTS.md).';

/** Works the plan out and prints it. It also tells whether the history's style would fit better. */
async function showPlan(
  project: InspectedProject,
  extras: Extras,
): Promise<{ plan: Plan; hasBetterStyle: boolean }> {
  const { plan, fit } = await planSetup(project, extras);
  print(plan.isEmpty ? 'Nothing to change.' : `In ${plan.root}:\n\n${describeSteps(plan)}`);
  if (plan.notes.length > 0) print(`\n${describeNotes(plan)}`);
  if (!fit) return { plan, hasBetterStyle: false };
  const { accepted, total, learned } = fit;
  print(`\nThe config would accept ${accepted} of the last ${pluralize(total, 'commit')}.`);
  if (extras.historyStyle || total < MIN_COMMITS || accepted >= GOOD_SHARE * total)
    return { plan, hasBetterStyle: false };
  if (!learned.style) {
    print(`--from-history would not help, since ${learned.reason}.`);
    return { plan, hasBetterStyle: false };
  }
  const { description, example } = learned.style;
  const command = await formatOwnCommand(['init', '--from-history']);
  print(
    `Their style is ${description}, as in: ${example}\nFor a config in that style, run: ${command}`,
  );
  return { plan, hasBetterStyle: true };
}

/** Asks a yes-or-no question on the terminal. Undefined means Ctrl-C or the end of the input. */
async function confirm(question: string, byDefault: boolean): Promise<boolean | undefined> {
  const prompt = `${question} ${byDefault ? '[Y/n]' : '[y/N]'} `;
  const reader = createInterface({ input: process.stdin, output: process.stdout, prompt });
  print('');
  reader.on('SIGINT', () => reader.close()).prompt();
  try {
    for await (const line of reader) {
      if (line.trim() === '') return byDefault;
      if (/^\s*(?:y|yes|n|no)\s*$/i.test(line)) return /y/i.test(line);
      reader.prompt();
    }
    print('');
    return undefined;
  } finally {
    reader.close();
  }
}

function cancel(): number {
  printError('Cancelled. The files are as they were.');
  return EXIT.cancelled;
}

async function apply(project: InspectedProject, plan: Plan): Promise<number> {
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    await applyPlan(plan, stopper.signal);
  } catch (error) {
    if (stopper.signal.aborted) return cancel();
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
  print(`\nDone. To write a commit message, run: ${formatCommitCommand(project, plan)}`);
  // A package manager's output may have pushed the notes off the screen.
  if (plan.notes.length > 0 && plan.tasks.length > 0) print(`\n${describeNotes(plan)}`);
  return EXIT.done;
}

/** `cz-ink init`: shows what the repository lacks, asks, and adds it. */
export async function runInit(line: CommandLine<'init'>): Promise<number> {
  const extras = {
    ...line,
    prepareCommitMsg: line['prepare-commit-msg'],
    historyStyle: line['from-history'],
  };
  const project = await inspectProject();
  const first = await showPlan(project, extras);
  if (line['dry-run'] || first.plan.isEmpty) return EXIT.done;
  if (line.yes) return apply(project, first.plan);
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    throw new Failure(
      'there is no terminal to ask on, so nothing was changed.\nRun again with --yes.',
    );
  }
  const historyStyle =
    first.hasBetterStyle && (await confirm("Use the history's style instead?", false));
  if (historyStyle === undefined) return cancel();
  const { plan } = historyStyle ? await showPlan(project, { ...extras, historyStyle }) : first;
  print(`\n${OFFER}`);
  return (await confirm('Apply this plan?', true)) ? apply(project, plan) : cancel();
}
