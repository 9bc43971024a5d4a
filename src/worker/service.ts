import { setImmediate as pause } from 'node:timers/promises';
import type { Offer } from '../convention/convention.ts';
import { explain } from '../lint/explain.ts';
import { withWarnings } from '../convention/prompt-rules.ts';
import { judgeAndMend, mendAll } from '../lint/find-fixes.ts';
import type { Workshop } from '../lint/find-fixes.ts';
import { namedScopes, offerScopes, vet } from '../convention/probe/field-options.ts';
import { resolveConvention } from '../convention/resolve.ts';
import type { Resolved } from '../convention/resolve.ts';
import type { Answers } from '../message/answers.ts';
import { splitComments } from '../message/cleanup.ts';
import { readMessage } from '../message/read.ts';
import type { Route } from '../message/pipeline.ts';
import { trace } from '../runtime/output.ts';
import { unifyLineEnds } from '../text/lines.ts';
import { nameOf, openProject } from './open.ts';
import type { Opened } from './open.ts';
import type { Place, Service } from './protocol.ts';

/** What JSON would drop from a rule's value, as text. */
function visible(_key: string, value: unknown): unknown {
  if (value instanceof RegExp) return String(value);
  if (value instanceof Set || value instanceof Map) return [...value] as unknown[];
  return typeof value === 'function' ? '[function]' : value;
}

/** The child's side of the protocol. */
export function createService(onFile: (name: string) => void): Service {
  let place: Place;
  let opened: Promise<Opened>;
  let resolved: Resolved;
  const scopeOffers = new Map<string, Promise<Offer>>();

  const scopesFor = (type: string): Promise<Offer> => {
    const offer = scopeOffers.get(type) ?? offerScopes(resolved.lab, type);
    scopeOffers.set(type, offer);
    return offer;
  };
  const workshop = (route: Route): Workshop => ({ resolved, route, scopesFor });
  const read = async (text: string, { comment }: Route): Promise<Answers> => {
    if (text.trim() === '') return { fields: {} };
    const { findings } = await resolved.lab.linter.lint(`${text}\n`, { comment });
    return readMessage(
      text,
      resolved.convention.style,
      findings.every(({ level }) => level < 2),
    );
  };

  return {
    async open(where) {
      place = where;
      opened = openProject(where, onFile);
      await opened;
    },
    async load() {
      const { linter, commitlint, file, prompt: loadPrompt } = await opened;
      const { prompt, sources, warnings } = await loadPrompt();
      // Any lint makes commitlint check the rules' settings, so a broken one fails here.
      await linter.lint('check the config\n');
      resolved = await resolveConvention(
        linter.configured ? withWarnings(linter, prompt) : linter,
        prompt,
        pause,
      );
      trace('worked out the convention');
      return {
        convention: resolved.convention,
        namedScopes: namedScopes(resolved.lab),
        conflicts: resolved.conflicts,
        warnings,
        sources: [
          { part: 'rules', file },
          ...sources.map((source) => ({ ...source, file: nameOf(source.file, place.root) })),
        ],
        commitlint: { version: commitlint.version, bundled: commitlint.bundled },
      };
    },
    async rules() {
      return JSON.parse(JSON.stringify((await opened).linter.rules, visible)) as Record<
        string,
        unknown
      >;
    },
    async lint(text, comment) {
      return (await (await opened).linter.lint(text, { comment })).findings;
    },
    read,
    judge: (answers, route) => judgeAndMend(workshop(route), answers),
    async check(text, comment) {
      const plain = unifyLineEnds(text);
      const answers = await read(comment ? splitComments(plain, comment).message : plain, {});
      const fixed = await mendAll(workshop({}), answers);
      if (text.trim() === '') return { problems: [...fixed.problems], fixed };
      const report = await resolved.lab.linter.lint(text, { comment });
      return { problems: explain(resolved, answers, report), fixed };
    },
    async scopes(type, most) {
      if (most === undefined || scopeOffers.has(type)) return scopesFor(type);
      const offer = await offerScopes(resolved.lab, type, most);
      if (!offer.partial) scopeOffers.set(type, Promise.resolve(offer));
      return offer;
    },
    vet: (field, values, type) => vet(resolved.lab, field, values, type),
    modelWishes() {
      const { aiModel: model, aiCount: count, aiIgnore: ignore } = resolved.lab.prompt;
      return Promise.resolve({ model, count, ignore });
    },
    async modelQuestion(parts) {
      const { aiQuestion, capitalSubject = null } = resolved.lab.prompt;
      const question = await aiQuestion?.({ ...parts, upperCaseSubject: capitalSubject });
      return typeof question === 'string' ? question : undefined;
    },
  };
}
