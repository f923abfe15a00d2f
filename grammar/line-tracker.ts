import { Layout, significantTokens } from './layout.ts';
import { tokenize } from './lexer.ts';
import type { Quote } from './strings.ts';
import * as t from './tokens.ts';
import type { Language } from './tree.ts';

/** Follows a statement line by line, reading each line once, and knows whether it could end. */
export class LineTracker {
  private readonly layout = new Layout();
  /** A string or comment that is still open, and the text that would close it. */
  private unclosed: { text: string; closer: string } | undefined;
  private endsInBackslash = false;
  private isBroken = false;

  /** False while the lines hold only space and comments. */
  hasCode = false;

  constructor(private readonly language: Language) {}

  get isComplete(): boolean {
    return this.isBroken || (this.layout.isComplete && !this.unclosed && !this.endsInBackslash);
  }

  get isInText(): boolean {
    return this.unclosed !== undefined;
  }

  /** Whether round or square brackets are open, outside any block. */
  get isInBrackets(): boolean {
    const { open } = this.layout;
    return open.length > 0 && !this.unclosed && open.every(({ token }) => token.tokenType !== t.OpenBrace);
  }

  /** Whether `line` carries on the statement, as one that starts with a dot or `else` does. */
  isContinuedBy(line: string): boolean {
    if (!/^\s*(?:[^\w\s]|else|catch|finally)/.test(line)) return false;

    const first = tokenize(line, this.language).find(({ tokenType }) => tokenType !== t.Comment);
    return first !== undefined && this.layout.isContinuedBy(first);
  }

  add(line: string): void {
    const { unclosed } = this;
    const text = unclosed ? `${unclosed.text}\n${line}` : line;
    if (unclosed && !line.includes(unclosed.closer)) {
      unclosed.text = text;
      return;
    }

    const tokens = tokenize(text, this.language);
    const last = tokens.at(-1);
    const quote: Quote | undefined = last?.tokenType === t.OpenString ? last.payload : undefined;
    const staysOpen =
      last?.tokenType === t.OpenComment || quote?.spansLines || (quote && line.endsWith('\\'));

    this.unclosed = last && staysOpen ? { text: last.image, closer: quote?.close ?? '*/' } : undefined;
    this.endsInBackslash = last?.tokenType === t.Stray && last.image === '\\';
    if (this.unclosed || this.endsInBackslash) tokens.pop();

    this.hasCode = significantTokens(tokens, this.layout).length > 0 || this.hasCode || quote !== undefined;
    // An unclosed string hides the brackets after it, so no later line could mend the statement.
    this.isBroken ||= quote !== undefined && !staysOpen;
  }
}
