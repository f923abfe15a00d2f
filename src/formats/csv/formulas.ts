const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Whether a spreadsheet might run the cell. Some of them drop leading space, or take full-width signs. */
export const looksLikeFormula = (cell: string) => FORMULA.test(cell);
