import { createInterface, type Interface } from 'node:readline';
import { Cancelled, messageOf } from '../errors.js';
import { notOneOf } from '../suggest.js';
import { bold, columns, dim } from '../terminal.js';

/** Questions on the terminal. Ctrl+C and Ctrl+D throw `Cancelled`. */
export class Prompts {
  readonly #terminal: Interface = createInterface(process.stdin, process.stdout);
  /** Unlike `question()`, this keeps answers that are typed ahead. */
  readonly #lines = this.#terminal[Symbol.asyncIterator]();

  /** Asks until `read` takes the answer without throwing. */
  async ask<Answer>(
    question: string,
    fallback: string,
    read: (text: string) => Answer,
  ): Promise<Answer> {
    for (;;) {
      this.#terminal.setPrompt(`${bold(question)} ${dim(`(${fallback})`)} `);
      this.#terminal.prompt();
      const { done, value } = await this.#lines.next();
      if (done) {
        console.log();
        throw new Cancelled('Cancelled. Nothing was written.');
      }
      try {
        return read(value.trim() || fallback);
      } catch (error) {
        console.log(messageOf(error));
      }
    }
  }

  /** Takes a choice's name or its number. The first is the default. */
  choose<Name extends string>(what: string, choices: Record<Name, string>): Promise<Name> {
    const names = Object.keys(choices) as Name[];
    const rows = names.map((name, at) => [`${at + 1}. ${name}`, choices[name]]);
    console.log(`\n${columns(rows).join('\n')}\n`);
    return this.ask(`Which ${what}?`, names[0]!, (text) => {
      const choice = names.find((name, at) => [name, `${at + 1}`].includes(text.toLowerCase()));
      if (!choice) throw new Error(notOneOf(what, text, names));
      return choice;
    });
  }

  confirm(question: string): Promise<boolean> {
    return this.ask(question, 'no', (text) => {
      if (!/^(y|yes|n|no)$/i.test(text)) throw new Error('Answer yes or no.');
      return /^y/i.test(text);
    });
  }

  close(): void {
    this.#terminal.close();
  }
}
