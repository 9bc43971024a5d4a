export { defineConfig } from './config.ts';
export type { Config } from './config.ts';
export { prompter } from './prompter.ts';
