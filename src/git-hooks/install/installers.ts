// The installers are in src/init/hooks. Delete this file with its entry in scripts/build/bundle.ts.
export {};
