/** Wraps a function so that a call with the same arguments as the last one reuses its result. */
export function memoizeLast<A extends unknown[], R>(compute: (...args: A) => R): (...args: A) => R {
  let last: { args: A; result: R } | undefined;
  return (...args) => {
    const same = last?.args.every((arg, index) => arg === args[index]);
    if (!last || !same) last = { args, result: compute(...args) };
    return last.result;
  };
}
