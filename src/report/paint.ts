/** The ANSI code of each style. */
const STYLES = { bold: 1, dim: 2, error: 31, good: 32, warning: 33, notice: 36 };

/** Styles a piece of terminal output. */
export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const withoutColour: Paint = (_, text) => text;

export const withColour: Paint = (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;
