const COUNT = 1024;

/** Distinct values, as `JSON.parse` makes them. */
export const valuesOf = (make: (index: number) => unknown): unknown[] =>
  Array.from({ length: COUNT }, (_, index): unknown => JSON.parse(JSON.stringify(make(index))));

const kept: unknown[] = Array.from({ length: COUNT });

function pass(run: (value: unknown) => unknown, values: readonly unknown[]): void {
  for (let index = 0; index < COUNT; index++) kept[index] = run(values[index]);
}

/** Millions per second, after a warm-up. */
export function rateOf(run: (value: unknown) => unknown, values: readonly unknown[]): number {
  const during = (ms: number): number => {
    const start = performance.now();
    let passes = 0;
    for (; performance.now() - start < ms; passes++) pass(run, values);
    return (passes * COUNT) / (performance.now() - start) / 1000;
  };
  during(200);
  return during(300);
}
