const COLORS = 12;

/** The CSS color for a color or group, counted from 1. They repeat, so show the number or name too. */
export function paint(color: number): string {
  return `var(--color-${((color - 1) % COLORS) + 1})`;
}

/** Black or white, whichever can be read on `paint(color)`. */
export function inkOn(color: number): string {
  return [1, 9, 11].includes(((color - 1) % COLORS) + 1) ? "#ffffff" : "#000000";
}
