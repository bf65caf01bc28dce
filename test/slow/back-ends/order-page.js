// The form that every back end shows, used with real keys and clicks.
import assert from 'node:assert/strict';
import { eventually } from '../../e2e/support/apps.js';

const FIELD_ROLES = ['textbox', 'spinbutton', 'combobox'];
const property = (node, name) => node.properties.find((each) => each.name === name)?.value.value;

/** Each text field and select as a screen reader has it: `Quantity: 9 (We have only 5.)`. */
async function readFields(session) {
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const fieldsIn = (node) =>
    !node.ignored && FIELD_ROLES.includes(node.role.value)
      ? [node]
      : node.childIds.flatMap((id) => (byId.has(id) ? fieldsIn(byId.get(id)) : []));
  return fieldsIn(nodes[0]).map((node) => {
    const error = property(node, 'invalid') === 'true' ? ` (${node.description?.value})` : '';
    return `${node.name.value.trim()}: ${node.value?.value ?? ''}${error}`;
  });
}

export async function orderPage(page) {
  const session = await page.context().newCDPSession(page);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const field = (name, row = 1) =>
    FIELD_ROLES.map((role) => page.getByRole(role, { name, exact: true }))
      .reduce((all, one) => all.or(one))
      .nth(row - 1);

  async function type(name, text, row) {
    await field(name, row).click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type(text);
  }

  return {
    page,
    field,
    type,
    press: (name) => button(name).click(),

    /** Adds a row, whose select takes focus and finds the product by its first letters. */
    async add(product, quantity) {
      await button('Add an item').click();
      await page.locator('select:focus, [role=combobox]:focus').waitFor();
      await page.keyboard.type(product);
      await page.keyboard.press('Tab');
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.type(quantity);
    },

    /** Presses Save, and returns the request's answer. */
    async save() {
      const answer = page.waitForResponse((response) => response.request().method() !== 'GET');
      await button('Save').click();
      return answer;
    },

    /** Waits until these are the fields, and the summary lists these labels and errors. */
    shows: ({ customer, reference, items, summary = [] }) =>
      eventually(async () => {
        assert.deepEqual(await readFields(session), [
          `Customer: ${customer}`,
          `Reference: ${reference}`,
          ...items.flatMap(([product, quantity]) => [
            `Product: ${product}`,
            `Quantity: ${quantity}`,
          ]),
        ]);
        const links = await page.locator('[part=box] [part=link]').allInnerTexts();
        const labelled = links.flatMap((text) => /\w+: .*/.exec(text) ?? []);
        assert.deepEqual(labelled, summary);
      }),
  };
}
