/** Columns and rows. Some terminals, such as a container's while it starts, report none. */
export function terminalSize({ columns, rows }: NodeJS.WriteStream = process.stdout): [number, number] {
  return [Math.max(20, columns || 80), Math.max(4, rows || 24)];
}
