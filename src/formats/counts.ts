/** Numbers as people read them. `toLocaleString` would first spend tens of milliseconds loading its tables. */

/** Puts commas among the digits with which the text starts: 1234.5678 as 1,234.5678. */
export function withThousands(number: string): string {
  return number.replace(/^\d+/, (digits) => {
    const leading = digits.length % 3 || 3;
    return digits.slice(0, leading) + digits.slice(leading).replace(/\d{3}/g, ',$&');
  });
}

export const grouped = (count: number) => withThousands(String(BigInt(count)));

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}
