import { stripVTControlCharacters } from 'node:util';
import type { Span } from '../../grammar/span.ts';
import { inert, wrap } from '../render/cells.ts';
import { errorText, traceText, warningText } from '../render/errors.ts';
import { type Look, PIPE, safeFor } from '../render/look.ts';
import { PLAIN, themeOf } from '../render/theme.ts';
import type { Output, Screen } from './output.ts';
import type { Preferences } from './preferences.ts';
import { mayHoldSecret } from './secrets.ts';
import type { TextFile } from './text-file.ts';

/** Everything that a shell says, dressed for where it is going. */
export class Display {
  /** The file of `:record`. What is shown goes there as comments, so that the file runs as a script. */
  recording: TextFile | undefined = undefined;
  /** Leaves out the banner, hints and other remarks for a person. */
  isQuiet = false;

  private readonly alreadySaid = new Set<string>();
  private theme = PLAIN;
  private themeVersion = -1;
  private isLineOpen = false;
  private isRecordedLineOpen = false;
  private isOffTheRecord = false;

  constructor(
    private readonly output: Output,
    private readonly preferences: Preferences,
  ) {}

  get look(): Look {
    return this.lookOf(this.output.screen);
  }

  get hasColour(): boolean {
    return this.output.screen?.hasColour ?? false;
  }

  get rows(): number {
    return this.output.screen?.rows ?? Number.POSITIVE_INFINITY;
  }

  /** Text that the renderer made, which may hold styles. */
  write(text: string): void {
    this.output.write(text);
    if (text !== '') this.isLineOpen = !text.endsWith('\n');
    if (this.recording) this.record(text);
  }

  writeLines(lines: readonly string[]): void {
    this.write(lines.map((line) => `${line}\n`).join(''));
  }

  /** Text from a script or from data. */
  print(text: string): void {
    this.write(safeFor(this.look, text));
  }

  printError(text: string): void {
    this.output.writeError(safeFor(this.lookOf(this.output.errorScreen), text));
    if (this.recording) this.record(text);
  }

  /** A remark that is no result, and so stays off standard output. */
  note(message: string): void {
    const { theme, columns } = this.lookOf(this.output.errorScreen);
    const lines = inert(message).split('\n');
    this.writeError(theme.info(lines.flatMap((line) => wrap(line, columns)).join('\n')));
  }

  /** A remark for a person at a terminal only. */
  tell(message: string): void {
    if (this.output.screen && this.output.errorScreen && !this.isQuiet) this.note(message);
  }

  hint(message: string): void {
    if (this.isNew(message)) this.tell(`hint: ${message}`);
  }

  /** A loop that earns the same warning on every turn gets it once. */
  warn(message: string, span?: Span): void {
    if (!this.preferences.get('warnings')) return;

    const text = warningText(message, span, this.lookOf(this.output.errorScreen));
    if (this.isNew(text)) this.writeError(text);
  }

  error(error: unknown, withTrace = false): void {
    this.writeError(errorText(error, this.lookOf(this.output.errorScreen)));
    if (withTrace) this.writeError(traceText(error).replace(/^/gm, '  '));
  }

  /** Takes down a statement, before what it prints. Neither is kept if it may hold a password, as errors quote it. */
  recordInput(text: string): void {
    this.isOffTheRecord = this.recording !== undefined && mayHoldSecret(text);
    if (this.isOffTheRecord) this.tell('note: this statement is not recorded, as it may hold a password');

    const kept = this.isOffTheRecord ? '// A statement that may hold a password is left out here.' : text;
    this.recording?.write(`${this.isRecordedLineOpen ? '\n' : ''}${kept}\n`);
    this.isRecordedLineOpen = false;
  }

  /** The prompt starts a new line by itself. */
  notePrompt(): void {
    this.isLineOpen = false;
  }

  flush(): void {
    this.output.flush();
  }

  private isNew(text: string): boolean {
    return this.alreadySaid.size < this.alreadySaid.add(text).size;
  }

  private writeError(text: string): void {
    if (this.isLineOpen && this.output.screen) this.write('\n');
    this.output.writeError(`${text}\n`);
    if (this.recording) this.record(`${text}\n`);
  }

  private record(text: string): void {
    if (this.isOffTheRecord) return;

    for (const line of inert(stripVTControlCharacters(text)).match(/[^\n]*\n|[^\n]+/g) ?? []) {
      this.recording?.write(this.isRecordedLineOpen ? line : `// ${line}`);
      this.isRecordedLineOpen = !line.endsWith('\n');
    }
  }

  private lookOf(screen: Screen | undefined): Look {
    if (!screen) return PIPE;

    if (this.themeVersion !== this.preferences.version) {
      this.theme = themeOf(this.preferences.colours);
      this.themeVersion = this.preferences.version;
    }
    return { theme: screen.hasColour ? this.theme : PLAIN, columns: screen.columns, isTerminal: true };
  }
}
