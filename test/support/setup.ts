// What the build supplies to the program, for the tests that run its source.
globalThis.BUILD = 'test';

// Ink calls this, and Node 20 does not have it.
Promise.withResolvers ??= () => {
  const parts = {};
  const promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return { promise, ...parts };
};
