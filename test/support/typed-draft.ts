// A message with every field, for the tests that leave it as a draft and get it back.
import { expect } from 'vitest';

export const TYPED = 'feat(api): drop v1\rWhy.\tgone\rCloses #1';
export const MESSAGE = 'feat(api)!: drop v1\n\nWhy.\n\nBREAKING CHANGE: gone\nCloses #1';

export async function typed(repo, text = TYPED, last = '│ Closes #1') {
  return (await repo.form()).type(text).sees(last);
}

export async function abandon(repo, header) {
  await (await typed(repo, header, `│ ${header}`)).press('ctrl+c').exitCode();
}

export async function expectRestored(repo) {
  const terminal = await (
    await repo.form()
  ).sees(/Body +Why\..*\n.*Breaking +gone.*\n.*Issues +Closes #1/);
  expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
  expect([repo.message(), repo.drafts()]).toEqual([MESSAGE, []]);
}
