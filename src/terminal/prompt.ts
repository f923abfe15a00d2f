import { createInterface } from 'node:readline';

export interface PromptHandlers {
  /** Resolves to the number of lines that await the rest of their statement, or to nothing to leave. */
  submit(line: string): Promise<number | undefined>;
  /** Ctrl-C while a statement runs. */
  interrupt(): void;
  /** Ctrl-C at the prompt. */
  abandon(): void;
}

const promptFor = (pendingLines: number) =>
  pendingLines === 0 ? 'gremlin> ' : `${String(pendingLines).padStart(7, '.')}> `;

export async function runPrompt(handlers: PromptHandlers): Promise<void> {
  const editor = createInterface({ input: process.stdin, output: process.stdout, prompt: promptFor(0) });
  let isBusy = false;

  editor.on('SIGINT', () => {
    if (isBusy) return handlers.interrupt();

    handlers.abandon();
    editor.setPrompt(promptFor(0));
    editor.write(null, { ctrl: true, name: 'e' });
    editor.write(null, { ctrl: true, name: 'u' });
  });

  editor.prompt();
  for await (const line of editor) {
    isBusy = true;
    const pendingLines = await handlers.submit(line);
    isBusy = false;
    if (pendingLines === undefined) break;

    editor.setPrompt(promptFor(pendingLines));
    editor.prompt();
  }
  editor.close();
}
