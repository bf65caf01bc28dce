import { expectSame } from '../../page/expect.js';
import { loop } from '../../page/loop.js';

const fieldNames = (count) => Array.from({ length: count }, (_, index) => `field${index}`);

/** Every field starts valid, is required, and needs two characters. */
function createForm(contender, names) {
  return contender.createForm(Object.fromEntries(names.map((name) => [name, 'valid'])));
}

/** A form lasts for all samples of its size, since some contenders take seconds to make one. */
const forms = new Map();

/** Each edit turns one field invalid or valid again, and reads its error as a view would. */
function editAmong(count) {
  return async ({ contender, scale }) => {
    const names = fieldNames(count * scale);
    if (!forms.has(names.length)) forms.set(names.length, createForm(contender, names));
    const form = forms.get(names.length);
    const name = names[names.length / 2];
    let wrongVerdicts = 0;
    let text;

    async function edit(times) {
      for (let done = 0; done < times; done++) {
        const isValid = done % 2 === 1;
        text = isValid ? 'long enough' : 'x';
        await form.setValue(name, text);
        if (Boolean(form.errorOf(name)) === isValid) wrongVerdicts++;
      }
    }

    return {
      ...(await loop(edit)),
      check() {
        expectSame('The number of wrong verdicts', wrongVerdicts, 0);
        expectSame('The value', form.getValue(name), text);
      },
    };
  };
}

export const operations = {
  'edit among 100': editAmong(100),
  'edit among 1,000': editAmong(1000),
  'edit among 10,000': editAmong(10_000),

  'create 1,000 fields'({ contender, scale }) {
    const names = fieldNames(1000 * scale);
    let form;
    return {
      step: () => (form = createForm(contender, names)),
      check: () => expectSame('The last value', form.getValue(names.at(-1)), 'valid'),
    };
  },
};
