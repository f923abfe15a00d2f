import { emitKeypressEvents, type Interface, type Key as Keypress } from 'node:readline';
import { PassThrough } from 'node:stream';

/** A key such as `ctrl-a`, `alt-left` or `enter`; or `text` or `paste` with what it brought. */
export interface Key {
  readonly name: string;
  readonly text: string;
}

const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';
/** How long Escape waits to see whether it begins a sequence. */
const ESCAPE_MILLISECONDS = 50;
const UNNAMED: Record<string, string | undefined> = { '\x1f': 'ctrl-_', '\x1c': 'ctrl-\\' };

function keyOf({ name, ctrl, meta, shift, sequence = '' }: Keypress): Key {
  if (!/\p{Cc}/u.test(sequence)) return { name: 'text', text: sequence };
  if (name === 'escape') return { name, text: '' };

  const base = name === 'return' ? 'enter' : (name ?? sequence.slice(1));
  const parts = [ctrl && 'ctrl', meta && 'alt', shift && base === 'tab' && 'shift', base];
  return { name: UNNAMED[sequence] ?? parts.filter(Boolean).join('-'), text: '' };
}

/** Turns input into keys, and holds those that are typed ahead. */
export class Keyboard {
  /** Sees each key first, and returns true to keep it out of the queue. */
  intercept: (key: Key) => boolean = () => false;

  private readonly decoder = new PassThrough();
  private queue: Key[] = [];
  private position = 0;
  private pasted: string | undefined = undefined;
  private lastSequence: string | undefined = undefined;
  private wake = () => {};

  constructor(input: NodeJS.ReadStream) {
    emitKeypressEvents(this.decoder, { escapeCodeTimeout: ESCAPE_MILLISECONDS } as unknown as Interface);
    this.decoder.on('keypress', (_: string, keypress: Keypress) => {
      const isRestOfLineBreak = keypress.sequence === '\n' && this.lastSequence === '\r';
      this.lastSequence = keypress.sequence;
      if (!isRestOfLineBreak) this.press(keyOf(keypress));
    });
    input.setEncoding('utf8').on('data', (data: string) => this.receive(data));
  }

  get isIdle(): boolean {
    return this.position === this.queue.length;
  }

  async next(): Promise<Key> {
    while (this.isIdle) {
      this.discard();
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    return this.queue[this.position++];
  }

  /** The start of the text that is already waiting. */
  typedAhead(): string {
    const keys = this.queue.slice(this.position, this.position + 200);
    return keys.map(({ name, text }) => (name === 'tab' ? '\t' : text || '\n')).join('');
  }

  discard(): void {
    this.queue = [];
    this.position = 0;
  }

  press(key: Key): void {
    if (this.intercept(key)) return;

    this.queue.push(key);
    this.wake();
  }

  /** A paste is cut out before decoding, so that nothing in it can act as a key. */
  private receive(data: string): void {
    if (this.pasted === undefined) {
      const start = data.indexOf(PASTE_START);
      this.decoder.emit('data', start < 0 ? data : data.slice(0, start));
      if (start < 0) return;

      this.pasted = '';
      this.receive(data.slice(start + PASTE_START.length));
      return;
    }

    const all = this.pasted + data;
    const end = all.indexOf(PASTE_END, this.pasted.length - PASTE_END.length);
    this.pasted = end < 0 ? all : undefined;
    if (end < 0) return;

    this.press({ name: 'paste', text: all.slice(0, end) });
    this.receive(all.slice(end + PASTE_END.length));
  }
}
