import { expectSame } from '../../page/expect.js';

/** The elements under a root, through shadow roots. */
function* descendants(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* descendants(element.shadowRoot);
  }
}

const isRequired = (input) => input.required || input.ariaRequired === 'true';

function checkFields(container, fields) {
  const shown = [...descendants(container)].filter((element) => element.checkVisibility());
  const inputs = shown.filter((element) => element.localName === 'input' && element.offsetHeight);
  expectSame('The number of inputs laid out', inputs.length, fields.length);
  expectSame('The number of required inputs', inputs.filter(isRequired).length, fields.length);

  const texts = shown.map((element) => element.textContent.replace('*', '').trim());
  const shownTexts = new Set(texts);
  for (const { label } of fields) expectSame(`Whether ${label} shows`, shownTexts.has(label), true);
}

export const operations = {
  'mount 500 inputs'({ contender, container, scale }) {
    const fields = Array.from({ length: 500 * scale }, (_, index) => ({
      name: `field${index}`,
      label: `Field ${index}`,
    }));
    const markup = contender.form(fields.map(contender.field).join(''));
    return {
      step() {
        container.innerHTML = markup;
        contender.configure?.(container);
      },
      check() {
        checkFields(container, fields);
        expectSame(
          'The number of invalid fields',
          contender.countInvalid(container),
          fields.length,
        );
      },
    };
  },
};
