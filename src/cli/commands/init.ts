import { dirname } from 'node:path';
import { readHookSettings } from '../../git/hook-settings.ts';
import type { InitRequest } from '../options/init.ts';
import { print, printError } from '../../system/output.ts';
import { applyPlan } from '../../init/apply.ts';
import { describeNotes, describeSteps, describeUse } from '../../init/describe.ts';
import { Plan } from '../../init/plan.ts';
import { planSetup } from '../../init/planner.ts';
import type { Extras } from '../../init/planner.ts';
import { inspectProject } from '../../init/project.ts';
import type { Project } from '../../init/project.ts';
import { withQuestions } from '../../init/questions.ts';
import type { Confirm } from '../../init/questions.ts';
import { EXIT, Failure } from '../../text/failure.ts';

const OFFERS: readonly (readonly [keyof Extras, string])[] = [
  ['prepareCommitMsg', 'Also open the form on a plain git commit?'],
  ['alias', 'Also add git cz as an alias?'],
];
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function printPlan(plan: Plan): void {
  print(plan.isEmpty ? 'Nothing to change.' : `In ${plan.root}:\n\n${describeSteps(plan)}`);
  if (plan.notes.length > 0) print(`\n${describeNotes(plan)}`);
}

/** Offers each extra that would change something, then the plan. Undefined means no. */
async function askForPlan(
  project: Project,
  given: Extras,
  confirm: Confirm,
): Promise<Plan | undefined> {
  let extras = given;
  let plan = planSetup(project, extras);
  for (const [extra, question] of OFFERS) {
    if (extras[extra]) continue;
    const more = { ...extras, [extra]: true };
    const larger = planSetup(project, more);
    if (describeSteps(larger) === describeSteps(plan)) continue;
    const answer = await confirm(question, false);
    if (answer === undefined) return undefined;
    if (answer) [extras, plan] = [more, larger];
  }
  printPlan(plan);
  if (plan.isEmpty) return plan;
  print('');
  return (await confirm('Apply this plan?', true)) ? plan : undefined;
}

function cancel(): number {
  printError('Cancelled. The files are as they were.');
  return EXIT.cancelled;
}

async function apply(project: Project, plan: Plan): Promise<number> {
  if (plan.isEmpty) return EXIT.done;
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
  // A package manager's output may have pushed the notes off the screen.
  const repeat = plan.notes.length > 0 && plan.tasks.length > 0;
  print(`\nDone. ${describeUse(project, plan, process.cwd())}`);
  if (repeat) print(`\n${describeNotes(plan)}`);
  return EXIT.done;
}

/** `cz-ink init`: shows what the repository lacks, asks, and adds it. */
export async function runInit(request: InitRequest): Promise<number> {
  const { yes, dryRun, prepareCommitMsg, alias } = request;
  // The bundle runs with dist as its folder.
  const ownFolder = dirname(__dirname);
  const cwd = process.cwd();
  const project = await inspectProject(await readHookSettings(cwd), {
    cwd,
    ownFolder,
    env: process.env,
  });
  const extras = { prepareCommitMsg, alias };

  if (!yes && !dryRun && process.stdin.isTTY && process.stdout.isTTY) {
    const agreed = await withQuestions((confirm) => askForPlan(project, extras, confirm));
    return agreed ? apply(project, agreed) : cancel();
  }
  const plan = planSetup(project, extras);
  printPlan(plan);
  if (dryRun || plan.isEmpty) return EXIT.done;
  if (yes) return apply(project, plan);
  throw new Failure(
    'there is no terminal to ask on, so nothing was changed.\nRun again with --yes.',
  );
}
