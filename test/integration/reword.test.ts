import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createBranch as createBranchIn,
  findId,
  listHeaders,
  runPrinted,
} from '../support/branch.ts';
import { createRepo } from '../support/in-process.ts';
import { hasConfiguredHooks } from '../support/paths.ts';
import { holds } from '../support/property.ts';

const createBranch = (messages, options) => createBranchIn(messages, options, createRepo);
const THREE = ['feat: one', 'Stop the crash', 'fix: Three.'];

describe('in the form', () => {
  test('each refused commit is repaired in turn, and a dirty tree stays as it is', async () => {
    const repo = createBranch(THREE);
    repo.git('push', '--set-upstream', 'origin', 'topic');
    repo.git('tag', 'v1');
    repo.stage('staged.txt');
    repo.write('file-0.txt', 'dirty');
    const [first, old, status] = [findId(repo, 'HEAD~2'), findId(repo), repo.git('status', '-s')];
    const terminal = await repo.form('cz-ink reword');
    await terminal.sees(RegExp(`1 of 2 · ${findId(repo, 'HEAD~').slice(0, 7)}[^]*file-1.txt`));
    await (await terminal.sees('fix: stop the crash')).press('ctrl+r', 'ctrl+s').sees('2 of 2');
    expect(await terminal.press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);
    expect(listHeaders(repo)).toEqual(['feat: one', 'fix: stop the crash', 'fix: three']);
    expect([findId(repo, 'HEAD~2'), repo.git('status', '-s')]).toEqual([first, status]);
    expect(terminal.screen).toMatch(/fix: Three\.\n→ \w+ fix: three[^]*old commits: tag v1/);
    expect(repo.git('reflog', '-2', '--format=%gs', 'topic')).toMatch(/^cz-ink reword.*\ncommit/);

    expect(findId(repo, 'origin/topic')).toBe(old);
    expect((await runPrinted(repo, terminal.screen, 'To push: ')).status).toBe(0);
    expect(findId(repo, 'origin/topic')).toBe(findId(repo));
    await runPrinted(repo, terminal.screen, 'To undo: ');
    expect([findId(repo), repo.git('status', '-s')]).toEqual([old, status]);
  });

  test("the form names the commit's files, also where a list fills the window", async () => {
    const repo = createBranch(THREE);
    const terminal = await repo.form('cz-ink reword', { columns: 80, rows: 24 });
    await terminal.sees('fix: stop the crash');
    await terminal.sees(/reword 1 of 2 · \w+\n[^]*Files +file-1\.txt/);
    await terminal.press('ctrl+c').exitCode();
  });

  test('keys that come together with Ctrl-S reach the next form, but a second Ctrl-S does not', async () => {
    const repo = createBranch(['fix: One', 'fix: Two', 'fix: Three']);
    const terminal = await repo.form('cz-ink reword');
    await terminal.send('\x15first\x13\x13\x15second\x13\x15third').sees('│ fix: third');
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect(listHeaders(repo)).toEqual(['fix: first', 'fix: second', 'fix: third']);
  });
});

describe('without the form', () => {
  test('--yes changes nothing while any commit needs a guess', async () => {
    const repo = createBranch(THREE);
    const old = findId(repo);
    expect([(await repo.run('cz-ink reword --yes')).status, findId(repo)]).toEqual([1, old]);
  });

  test('--dry-run prints the old and the new header', async () => {
    const repo = createBranch(['fix: One.']);
    const old = findId(repo);
    const { status, stdout } = await repo.run('cz-ink reword --dry-run');
    expect([status, stdout, findId(repo)]).toEqual([
      0,
      expect.stringMatching(/fix: One\.\n.*fix: one\n$/),
      old,
    ]);
  });

  test('one commit takes field options, and keeps its other bytes', async () => {
    const repo = createBranch(['feat: one\n\n# Why\n\n\n  code\n\nRefs: 7\n', 'Bad']);
    expect((await repo.run('cz-ink reword HEAD~ --scope api --yes')).status).toBe(0);
    expect([repo.message('HEAD~'), repo.message()]).toEqual([
      'feat(api): one\n\n# Why\n\n\n  code\n\nRefs: 7',
      'Bad',
    ]);
  });

  test('a commit keeps its encoding', async () => {
    const repo = createBranch([]);
    repo.write('../message', Buffer.from('fix: Caf\xe9.\n', 'latin1'));
    repo.git('-c', 'i18n.commitEncoding=ISO-8859-1', 'commit', '--allow-empty', '-F', '../message');
    expect((await repo.run('cz-ink reword --yes')).status).toBe(0);
    const stored = execFileSync('git', ['cat-file', 'commit', 'HEAD'], { cwd: repo.dir });
    expect(stored.toString('latin1')).toMatch(/\nencoding ISO-8859-1\n\nfix: caf\xe9\n$/);
  });

  test('notes follow, the post-rewrite hook runs, and a fixup still finds its target', async () => {
    const repo = createBranch(['fix: One.', 'feat: two', 'fixup! fix: One.'], {
      hooks: { 'post-rewrite': '{ echo "$1"; cat; } > ../rewritten' },
    });
    repo.git('config', 'notes.rewriteRef', 'refs/notes/commits');
    repo.git('notes', 'add', '-m', 'reviewed', 'HEAD~2');
    const old = findId(repo, 'HEAD~2');
    expect((await repo.run('cz-ink reword --yes')).status).toBe(0);
    expect(repo.git('notes', 'show', 'HEAD~2')).toBe('reviewed\n');
    expect(repo.read('../rewritten')).toMatch(
      RegExp(`^rebase\\n${old} ${findId(repo, 'HEAD~2')}\\n.+\\n.+\\n$`),
    );
    repo.git('-c', 'sequence.editor=:', 'rebase', '--interactive', '--autosquash', 'main');
    expect(listHeaders(repo)).toEqual(['fix: one', 'feat: two']);
  });

  test.runIf(hasConfiguredHooks())("a post-rewrite hook in git's config runs too", async () => {
    const repo = createBranch(['fix: One.']);
    repo.git('config', 'hook.log.command', 'cat > ../rewritten; echo >> ../rewritten');
    repo.git('config', 'hook.log.event', 'post-rewrite');
    const old = findId(repo, 'HEAD');
    expect((await repo.run('cz-ink reword --yes')).status).toBe(0);
    expect(repo.read('../rewritten')).toBe(`${old} ${findId(repo, 'HEAD')}\nrebase\n`);
  });

  test('commits are signed as git would sign them, and a lost signature is told', async () => {
    const repo = createBranch([]);
    const key = `${repo.home}/key`;
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
    repo.write('../signers', `test@example.com ${fs.readFileSync(`${key}.pub`, 'utf8')}`);
    const settings = {
      'gpg.format': 'ssh',
      'user.signingKey': key,
      'gpg.ssh.allowedSignersFile': `${repo.home}/signers`,
    };
    for (const setting of Object.entries(settings)) repo.git('config', ...setting);
    repo.git(
      'commit',
      '-S',
      '--allow-empty',
      '--author=Zoë "Z" <z@example.com>',
      '-m',
      'fix: One.',
    );
    expect((await repo.run('cz-ink reword --dry-run')).stderr).toContain('loses the signature');
    repo.git('config', 'commit.gpgSign', 'true');
    const before = repo.git('log', '-1', '--format=%an %ad');
    expect((await repo.run('cz-ink reword --yes')).stderr).not.toContain('loses');
    expect(repo.git('log', '-1', '--format=%G? %s %an %ad')).toBe(`G fix: one ${before}`);
  });

  test.each([
    ['on the default branch', 'main', () => undefined, 'origin/main'],
    ['that HEAD lacks', 'topic', (repo) => repo.git('switch', 'main'), 'not an ancestor of HEAD'],
    ['during a bisect', 'HEAD', (repo) => repo.git('bisect', 'start'), 'git bisect reset'],
    [
      'during a rebase',
      'HEAD',
      (repo) => repo.git('-c', 'sequence.editor=sed -i s/^pick/edit/', 'rebase', '-i', 'main'),
      'git rebase --abort',
    ],
    [
      'during a merge',
      'HEAD',
      (repo) => {
        repo.git('switch', 'main');
        repo.git('merge', '--no-ff', '--no-commit', 'topic');
      },
      'git merge --abort',
    ],
  ])('a commit %s is refused', async (_, revision, arrange, said) => {
    const repo = createBranch(['fix: One.']);
    arrange(repo);
    const refs = repo.git('show-ref', '--head');
    expect(await repo.run(`cz-ink reword ${revision} --scope api --yes`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(said),
    });
    expect(repo.git('show-ref', '--head')).toBe(refs);
  });
});

test('in any history, only the refused messages and the committer change', async () => {
  const step = fc.record({
    parents: fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 3 }),
    isRefused: fc.boolean(),
    isEmpty: fc.boolean(),
    zone: fc.constantFrom('+0000', '-0730', '+1400'),
  });
  const repo = createBranch([]);
  const importHistory = (steps) => {
    const stream = steps.map(({ parents, isRefused, isEmpty, zone }, at) => {
      const earlier = new Set(parents.map((each) => each % (at + 1)));
      const [first, ...merged] = [...earlier].map((each) =>
        each ? `:${each}` : 'refs/heads/main',
      );
      const message = `fix: step ${at}${isRefused ? '.' : ''}\n\nBody  ${at}\n`;
      return [
        `commit refs/heads/topic\nmark :${at + 1}`,
        `author Zoë ${at} <z@example.com> ${1e9 - at} ${zone}`,
        `committer Old <old@example.com> ${1e9 + at} +0000`,
        `data ${message.length}\n${message}from ${first}`,
        ...merged.map((each) => `merge ${each}`),
        ...(isEmpty ? [] : [`M 644 inline f${at}\ndata 0`]),
      ].join('\n');
    });
    const input = `${stream.join('\n')}\n`;
    execFileSync('git', ['fast-import', '--quiet', '--force'], { cwd: repo.dir, input });
  };
  const expectRewritten = (oldId, newId) => {
    const [before, after] = [oldId, newId].map((id) => repo.git('cat-file', 'commit', id));
    const listParents = (text) => [...text.matchAll(/^parent (.+)/gm)].map(([, id]) => id);
    const blank = (text) => text.replace(/^(parent|committer) .*/gm, '$1');
    expect(blank(after)).toBe(blank(before).replace(/^(fix: step \d+)\.$/m, '$1'));
    const isKept = !/\d\.$/m.test(repo.git('log', '--format=%s', oldId));
    expect(newId === oldId).toBe(isKept);
    if (!isKept)
      listParents(before).forEach((id, at) => expectRewritten(id, listParents(after)[at]));
  };
  await holds(
    fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 6, size: 'max' }), async (steps) => {
      importHistory(steps);
      const old = findId(repo);
      expect((await repo.run('cz-ink reword --yes')).status).toBe(0);
      expectRewritten(old, findId(repo));
    }),
    12,
  );
});
