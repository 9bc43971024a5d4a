/** Remembers the last result, for arguments that are the same objects. */
export function memoizeLast<A extends unknown[], R>(compute: (...args: A) => R): (...args: A) => R {
  let last: { args: A; result: R } | undefined;
  return (...args) => {
    const same = last?.args.every((arg, index) => arg === args[index]);
    if (!last || !same) last = { args, result: compute(...args) };
    return last.result;
  };
}
