/** One piece of a header. */
export type Part =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'field'; readonly name: string }
  /** The `!` of a breaking change. */
  | { readonly kind: 'mark' }
  /** The emoji that goes with the chosen type. */
  | { readonly kind: 'emoji' }
  /** Left out where nothing inside it has a value. */
  | { readonly kind: 'optional'; readonly parts: Layout };

/** The shape of a header, left to right. */
export type Layout = readonly Part[];

export const text = (value: string): Part => ({ kind: 'text', text: value });
export const field = (name: string): Part => ({ kind: 'field', name });
export const optional = (...parts: Part[]): Part => ({ kind: 'optional', parts });
export const MARK: Part = { kind: 'mark' };
export const EMOJI: Part = { kind: 'emoji' };
