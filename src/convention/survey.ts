import { valueOf, withFields } from '../message/answers.ts';
import { choicesOf, exampleOf } from '../message/pattern/examples.ts';
import { own } from '../text/own.ts';
import { blame } from './blame.ts';
import { enumOf, mineMessages, mineValues, twinOf } from './candidates.ts';
import { settingOf } from './linter.ts';
import type { Finding, Rules } from './linter.ts';
import { headerFields, inBatches, rulesFor, tryValue } from './trial.ts';
import type { Lab, Outcome } from './trial.ts';

/** Words that no team has on a list, in the forms that rules ask for. */
const INVENTED = ['zqxv', 'ZQXV', 'Zqxv', 'zq', 'zqxv-wkjh-zqxv', 'ZQX-123', '#123', '123', '🦕'];

export interface Question {
  readonly field: string;
  /** Values that a config names for this field. */
  readonly listed: readonly string[];
  /** Values to offer if nothing else is found. */
  readonly usual?: readonly string[];
  /** Try no more candidates than this. */
  readonly most?: number;
}

/** What trials showed about a field. */
export interface Survey {
  /** The values that pass, of those listed, in an enum or found in the plugins' rules. */
  readonly values: readonly string[];
  readonly emptyPasses: boolean;
  /** An invented value that passes. */
  readonly invented?: string;
  /** Whether only values of some special form pass. */
  readonly particular: boolean;
  readonly partial: boolean;
  readonly descriptions: ReadonlyMap<string, string>;
  /** Asks about one more value. */
  readonly passes: (value: string) => Promise<boolean>;
}

/**
 * A type cannot be judged without a scope that suits it. Where a rule that reads both objects,
 * this looks for such a scope, and the objection stands only if none is found.
 */
async function tryType(lab: Lab, type: string, rules: Rules, listed: boolean): Promise<Outcome> {
  const outcome = await tryValue(lab, 'type', type, rules);
  const fields = headerFields(lab);
  const aboutType = (finding: Finding): boolean =>
    ['type', 'header'].includes(blame(finding, fields));
  const readsScope = (finding: Finding): boolean => finding.reads?.includes('scope') === true;
  const findings = outcome.findings.filter(
    (each) => aboutType(each) || (!listed && readsScope(each)),
  );
  if (!outcome.fits || findings.length === 0 || !findings.every(readsScope)) {
    return { ...outcome, findings };
  }
  const scopes = [
    ...mineValues(lab.linter, type).words.slice(0, 10),
    ...mineMessages(findings.map(({ message }) => message)).words.slice(0, 30),
    ...enumOf(lab.linter, 'scope', type).slice(0, 10),
    'zqxv',
  ];
  const others = await inBatches(lab, scopes, (scope) =>
    tryValue({ ...lab, sample: withFields(lab.sample, { scope }) }, 'type', type, rules),
  );
  const stands = ({ rule }: Finding): boolean =>
    others.every((other) => !other.fits || other.findings.some((each) => each.rule === rule));
  return { ...outcome, findings: findings.filter(stands) };
}

/** Tries values in one field, each once, and judges them against all that it has seen. */
function createTrials(
  lab: Lab,
  field: string,
  known: ReadonlySet<string>,
): {
  run: (values: readonly string[]) => Promise<void>;
  objections: (value: string) => Finding[] | undefined;
  unsettled: () => boolean;
} {
  const rules = rulesFor(lab.linter, `${field}-`, 'header-case');
  const inEnum = new Set(enumOf(lab.linter, field, valueOf(lab.sample, 'type')));
  // An enum's own members pass it, and asking would cost time by the square of its length.
  const { [`${field}-enum`]: enumRule, ...lessEnum } = rules;
  const long = enumRule && inEnum.size > 100;
  const outcomes = new Map<string, Outcome>();
  /** Rules that object whatever the value is, and so object to something else. */
  let constant: string[] | undefined;
  const fields = headerFields(lab);

  const runOne = async (value: string): Promise<void> => {
    const applied = long && inEnum.has(value) ? lessEnum : rules;
    const outcome = await (field === 'type'
      ? tryType(lab, value, applied, known.has(value))
      : tryValue(lab, field, value, applied));
    outcomes.set(value, outcome);
    if (!outcome.fits) return;
    const elsewhere = outcome.findings.filter((each) => blame(each, fields) !== field);
    constant = elsewhere.map(({ rule }) => rule).filter((rule) => constant?.includes(rule) ?? true);
  };
  return {
    run: async (values) => {
      await inBatches(
        lab,
        [...new Set(values)].filter((value) => !outcomes.has(value)),
        runOne,
      );
    },
    objections: (value) => {
      const outcome = outcomes.get(value);
      return outcome?.fits
        ? outcome.findings.filter(({ rule }) => !constant?.includes(rule))
        : undefined;
    },
    unsettled: () => constant?.length !== 0,
  };
}

/** Finds out what a header field takes, by linting a sample message for each candidate. */
export async function survey(lab: Lab, question: Question): Promise<Survey> {
  const { field, listed, usual = [], most = Infinity } = question;
  const type = valueOf(lab.sample, 'type');
  const pattern = own(lab.patterns, field);
  const inEnum = enumOf(lab.linter, field, type);
  const spelled = pattern ? choicesOf(pattern) : [];
  const named = [...new Set([...listed, ...inEnum, ...spelled])];
  const known = new Set(named);
  const trials = createTrials(lab, field, known);
  const passes = (value: string): boolean =>
    trials.objections(value)?.every(({ level }) => level < 2) ?? false;
  const flawless = (value: string): boolean => trials.objections(value)?.length === 0;

  const mined = mineValues(lab.linter, type);
  const byPattern = pattern && spelled.length === 0 ? exampleOf(pattern) : undefined;
  const invented = [...INVENTED, ...(byPattern ? [byPattern] : [])];
  await trials.run(['', ...invented]);
  const closedByEnum = inEnum.length > 0 && settingOf(lab.linter, `${field}-enum`)?.blocks;
  const complaints = ['', ...invented].flatMap((value) => trials.objections(value) ?? []);
  const told = mineMessages(complaints.filter(({ reads }) => reads).map(({ message }) => message));
  // While a rule objects to everything, it is not yet clear that invented values pass.
  const open = closedByEnum || (!trials.unsettled() && invented.some(flawless));
  const found = open ? [] : [...new Set([...mined.words, ...told.words])];
  const examples = closedByEnum ? [] : [...mined.examples, ...told.examples].slice(0, 50);

  const likely = mined.words.filter((word) => known.has(word));
  const candidates = [...new Set([...likely, ...named, ...found])];
  await trials.run([...candidates.slice(0, most), ...examples, ...(named.length > 0 ? [] : usual)]);
  const partial = candidates.length > most && !trials.unsettled();
  if (!partial) await trials.run(candidates);

  const inValues = new Set(mined.words);
  const unlisted = invented.some(flawless)
    ? []
    : found.filter((word) => !known.has(word) && flawless(word));
  const fromText = unlisted.filter((word) => !inValues.has(word) && twinOf(word) !== word);
  await trials.run(fromText.slice(0, 100).map(twinOf));
  const byForm = new Set(fromText.filter((word) => flawless(twinOf(word))));
  const values = [...named.filter(passes), ...unlisted.filter((word) => !byForm.has(word))];
  const specimens = [
    ...(byPattern ? [byPattern] : []),
    ...examples.filter((each) => !known.has(each)),
    ...byForm,
  ];
  const particular = !INVENTED.slice(0, 3).some(passes);
  return {
    values: values.length > 0 ? values : usual.filter(passes),
    emptyPasses: passes(''),
    invented: (particular ? [...specimens, ...invented] : invented).find(passes),
    particular,
    partial,
    descriptions: mined.descriptions,
    passes: (value) => trials.run([value]).then(() => passes(value)),
  };
}
