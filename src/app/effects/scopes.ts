import { ANY_TEXT } from '../../convention/convention.ts';
import { findHighlight, listShownRows } from '../../form/list.ts';
import type { Form } from '../../form/state.ts';
import { getValue } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { listFields } from '../../message/header-shape.ts';
import { getOwn } from '../../text/get-own.ts';
import type { Linter } from '../../linter/linter.ts';
import type { Store } from '../store.ts';

/** Of a long list this many are tried first, so that it opens at once. */
const FIRST_BATCH = 200;
/** The rest are tried for a type on which the highlight has stood this long. */
const REST_MS = 300;

/** The type that is chosen, or else the one that Enter would choose. */
function typeInSight(form: Form): string {
  const chosen = getValue(form.answers, FIELD.type);
  if (chosen !== '' || form.focus !== FIELD.type) return chosen;
  const rows = listShownRows(form);
  return rows[findHighlight(form, rows)]?.value ?? '';
}

/** Asks the linter for the scopes of each type as it comes into sight. */
export function loadScopesLive(store: Store, linter: Linter): void {
  const asked = new Set<string>();
  let resting: NodeJS.Timeout | undefined;
  const ask = (type: string, most?: number): void => {
    const question = `${most} ${type}`;
    if (asked.has(question)) return;
    asked.add(question);
    void linter
      .scopes(type, most)
      // The verdict will tell what is wrong with the linter; meanwhile the field takes any text.
      .catch(() => ANY_TEXT)
      .then((options) => store.dispatch({ kind: 'scopes', type, options }));
  };
  store.watch(({ settled }) => {
    if (!settled.started || !listFields(settled.convention.style.headerShape).includes(FIELD.scope))
      return;
    const type = typeInSight(settled);
    ask(type, FIRST_BATCH);
    clearTimeout(resting);
    if (!getOwn(settled.scopes, type)?.partial) return;
    if (settled.focus === FIELD.scope) ask(type);
    else if (settled.focus === FIELD.type) resting = setTimeout(() => ask(type), REST_MS);
  });
}
