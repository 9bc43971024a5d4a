// The little English that cz-ink needs, to tell a type or a name from an ordinary word.

const toSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Verbs that often start a commit's subject, and are seldom nouns there. */
export const COMMIT_VERBS = toSet(`
  add adjust allow apply avoid bump change check clarify clean close convert correct cover create
  delete describe disable document drop enable ensure explain extract fix format handle implement
  improve include introduce keep make mention merge migrate move pin prevent reduce refactor remove
  rename reorder replace restore rewrite run set simplify skip sort speed split stop support switch
  tidy update upgrade use validate verify write
`);

/** Words that start a noun phrase. The word before one is a verb, as in "style the button". */
export const ARTICLES = toSet('a an the this that these those all some my our its their');

/** Words that cannot end a sentence, so that a line which ends in one goes on in the next. */
export const DANGLING_WORDS = toSet(`
  a an the my our its their for of in on to with from by at as into via and or but when if because
  than which is are was were be see
`);

/** Words that carry on a sentence, and so show that the word before them belongs to it. */
export const CONTINUING_WORDS = toSet(`
  a an the this that these those all some my our its it for of in on to with from by at as and or up
  is are was were be has have had does do did can cannot should will must now not no
  fails failed failing breaks broke broken works needs
`);

/** Types and their synonyms that are also everyday words, as in "style guide" or "test runner". */
export const EVERYDAY_WORDS = toSet(`
  bug build builds config doc documentation feature features performance release security style
  styles test testing tests fixed fixes refactored refactors refactoring revert reverts reverted
`);

/** Words that are one slip away from a usual type, but that people write on purpose. */
export const REAL_WORDS = toSet('core fat per dos fig fear peer revers reactor future');

/** Well-known names that look like ordinary words. Their first letter is part of their spelling. */
export const KNOWN_NAMES = toSet(`
  Alpine Android Angular Ansible Apache Apple Astro Azure Babel Bash Bun Chrome Chromium Cypress
  Debian Deno Dependabot Django Docker Dockerfile Electron Firebase Firefox Flutter Fortran Gemfile Git
  Github Gitlab Google Gradle Homebrew Java Javascript Jenkins Jest Jira Kafka Kotlin Kubernetes
  Laravel Lerna Linux Makefile Markdown Maven Meson Microsoft Netlify Nginx Node Nuxt Playwright Postgres
  Prettier Prisma Python Rails React Redis Redux Rollup Ruby Rust Safari Sass Sentry Slack Storybook
  Stripe Svelte Swagger Swift Tailwind Terraform Typescript Ubuntu Unicode Unix Vercel Vim Vite
  Vitest Vue Webpack Windows Xcode Yarn Zsh
  Arabic Chinese English French German Italian Japanese Korean Portuguese Russian Spanish
  esbuild eslint npm npx pnpm tsc tsconfig webpack
`);
