import type { Language } from '../../../grammar/tree.ts';
import type { Completion } from '../../shell/completion/complete.ts';
import { isReady, withoutPrompts } from '../../shell/typed-input.ts';
import type { Key } from '../keyboard.ts';
import { CHANGES, CUTS, MOVES, TABBING, VERTICAL } from './bindings.ts';
import { Menu } from './menu.ts';
import { HistorySearch, HistoryWalk, suggestionFor } from './recall.ts';
import { TextBuffer } from './text-buffer.ts';

export interface Surroundings {
  readonly language: Language;
  readonly history: readonly string[];
  /** Without colours, a suggestion would look like typed text. */
  readonly suggests: boolean;
  /** What was last cut, which outlives a statement. */
  readonly clipboard: { text: string };
  complete(text: string, cursor: number): Completion;
  typedAhead(): string;
}

/** What a key asks of the terminal, beyond a change to the text. */
export type Outcome = 'run' | 'cancel' | 'leave' | 'open in editor' | 'clear screen' | 'suspend';

const OUTCOMES: Record<string, Outcome | undefined> = {
  'ctrl-c': 'cancel',
  'ctrl-l': 'clear screen',
  'ctrl-z': 'suspend',
};

function sharedStart([first, ...others]: readonly string[]): string {
  let shared = first;
  for (const text of others) {
    while (!text.startsWith(shared)) shared = shared.replace(/.$/su, '');
  }
  return shared;
}

/** One statement being typed. It turns keys into changes, and knows nothing of the screen. */
export class Editor {
  readonly buffer = new TextBuffer();
  menu: Menu | undefined = undefined;
  search: HistorySearch | undefined = undefined;

  private walk: HistoryWalk | undefined = undefined;
  private lastKey = '';
  private readonly undoable: [text: string, cursor: number][] = [];

  constructor(private readonly around: Surroundings) {}

  get suggestion(): string {
    const isOffered = this.around.suggests && this.buffer.isAtEnd && !this.menu && !this.search && !this.walk;
    return isOffered ? suggestionFor(this.buffer.text, this.around.history) : '';
  }

  press(key: Key): Outcome | undefined {
    const { text, cursor } = this.buffer;
    const outcome = this.searchWith(key) || this.chooseWith(key) ? undefined : this.editWith(key);

    // A word is undone as a whole.
    const isSameWord = key.name === 'text' && this.lastKey === 'text' && /\w/.test(key.text);
    if (this.buffer.text !== text && key.name !== 'ctrl-_' && !isSameWord) this.undoable.push([text, cursor]);
    if (this.buffer.text !== text && !VERTICAL.has(key.name)) this.walk = undefined;

    this.lastKey = key.name;
    return outcome;
  }

  /** Whether the key belonged to the history search. Any other key ends the search on its match. */
  private searchWith({ name, text }: Key): boolean {
    const { search, buffer } = this;
    if (!search) return false;

    if (name === 'text' || name === 'paste') search.look(search.query + text);
    else if (name === 'backspace') search.look([...search.query].slice(0, -1).join(''));
    else if (name === 'ctrl-r' || name === 'ctrl-s') search.step(name === 'ctrl-r' ? -1 : 1);
    else {
      const isDropped = name === 'ctrl-g' || name === 'ctrl-c';
      if (!isDropped && search.match !== undefined) buffer.set(search.match);
      this.search = undefined;
      return isDropped || name === 'escape' || name === 'tab';
    }
    return true;
  }

  /** Whether the key belonged to the menu. Typing on narrows the menu, and other keys close it. */
  private chooseWith(key: Key): boolean {
    const { menu, buffer } = this;
    if (!menu) return false;

    const direction = TABBING.get(key.name) ?? VERTICAL.get(key.name);
    if (direction) {
      buffer.replace(menu.completion.start, menu.move(direction));
      return true;
    }

    this.menu = undefined;
    if (!menu.hasChoice && (key.name === 'text' || key.name === 'backspace')) {
      this.editWith(key);
      const completion = this.around.complete(buffer.text, buffer.cursor);
      const isSameWord = completion.start === menu.completion.start;
      if (isSameWord && completion.candidates.length > 0) this.menu = new Menu(completion);
      return true;
    }
    return key.name === 'escape' || key.name === 'ctrl-g' || (key.name === 'enter' && menu.hasChoice);
  }

  private editWith({ name, text }: Key): Outcome | undefined {
    const { buffer } = this;
    if (name === 'enter') return this.enter();
    if (name === 'ctrl-d' && buffer.text === '') return 'leave';
    if (name === 'ctrl-e' && this.lastKey === 'ctrl-x') return 'open in editor';

    if (name === 'text') buffer.insert(text);
    else if (name === 'paste') buffer.insert(withoutPrompts(text.replace(/\r\n?/g, '\n')));
    else if (name === 'tab') this.complete();
    else if (name === 'ctrl-r') this.search = new HistorySearch(this.around.history);
    else if (name === 'ctrl-y') buffer.insert(this.around.clipboard.text);
    else if (name === 'ctrl-_') buffer.set(...(this.undoable.pop() ?? [buffer.text, buffer.cursor]));
    else if (MOVES.has(name)) this.move(name);
    else if (CUTS.has(name)) this.cut(name);
    else if (VERTICAL.has(name)) this.moveVertically(name);
    else CHANGES.get(name)?.(buffer);
    return OUTCOMES[name];
  }

  private enter(): Outcome | undefined {
    const { buffer, around } = this;

    // A terminal that does not mark pastes still sends them at once, so a chain's next line can be seen.
    const goesOn = /^[ \t]*\??\.(?!\.)/.test(around.typedAhead());
    if (!goesOn && isReady(buffer.text, around.language)) return 'run';

    buffer.insert('\n');
    return undefined;
  }

  /** Moving past the end takes the suggestion, as far as the move goes. */
  private move(name: string): void {
    const { buffer, suggestion } = this;
    const { text, cursor } = buffer;
    const placeOf = () => MOVES.get(name)?.(buffer) ?? cursor;

    buffer.set(text + suggestion, cursor);
    const isByWord = /^alt-f|-right$/.test(name);
    const place = placeOf() > text.length && !isByWord ? buffer.text.length : placeOf();
    buffer.set(buffer.text.slice(0, Math.max(place, text.length)), place);
  }

  /** Cuts in a row are pasted back as one. */
  private cut(name: string): void {
    const { buffer } = this;
    const { clipboard } = this.around;
    const place = CUTS.get(name)?.(buffer) ?? buffer.cursor;
    if (place === buffer.cursor) return;

    const earlier = CUTS.has(this.lastKey) ? clipboard.text : '';
    clipboard.text =
      place < buffer.cursor ? buffer.replace(place) + earlier : earlier + buffer.replace(place);
  }

  private moveVertically(name: string): void {
    const { buffer } = this;
    const direction = VERTICAL.get(name) ?? 1;

    // A long entry that was just recalled is passed with one key, not a key for each of its lines.
    const isWalking = this.walk !== undefined && VERTICAL.has(this.lastKey) && buffer.isAtEnd;
    if (!isWalking && buffer.moveLine(direction)) return;

    this.walk ??= new HistoryWalk(this.around.history, buffer.text);
    const entry = this.walk.step(direction, buffer.text);
    if (entry === undefined) buffer.moveLine(direction);
    else buffer.set(entry);
  }

  private complete(): void {
    const { buffer } = this;
    const isIndenting = buffer.lineStart() > 0 && buffer.before.slice(buffer.lineStart()).trim() === '';
    const isPasting = /^[ \t]*[^\t\n]/.test(this.around.typedAhead());
    if (isIndenting && isPasting) {
      buffer.insert('  ');
      return;
    }

    const completion = this.around.complete(buffer.text, buffer.cursor);
    const { start, candidates } = completion;
    if (candidates.length === 0) return;

    const shared = sharedStart(candidates.map(({ text }) => text));
    const typed = buffer.before.slice(start);
    if (candidates.length === 1 || shared.toLowerCase().startsWith(typed.toLowerCase()))
      buffer.replace(start, shared);
    if (candidates.length > 1) this.menu = new Menu(completion);
  }
}
