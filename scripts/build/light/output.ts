/**
 * Stands in for Ink's Output, which takes each frame apart into styled cells, at about 10 ms a key.
 * The form's rows are single texts, one below the other, and need only be joined.
 */
export default class Output {
  readonly #rows: string[];

  constructor({ height }: { height: number }) {
    this.#rows = Array.from({ length: height }, () => '');
  }

  write(
    x: number,
    y: number,
    text: string,
    options: { transformers: ((line: string, index: number) => string)[] },
  ): void {
    text.split('\n').forEach((line, index) => {
      if (x !== 0 || this.#rows[y + index]) throw new Error('A row of the form must be one text.');
      this.#rows[y + index] = options.transformers.reduce(
        (row, transform) => transform(row, index),
        line,
      );
    });
  }

  get(): { output: string; height: number } {
    return { output: this.#rows.map((row) => row.trimEnd()).join('\n'), height: this.#rows.length };
  }
}
