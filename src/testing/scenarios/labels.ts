import { idOf, settle } from '../page.js';
import { plainScenario, type Scenario } from '../scenario.js';
import type { Stage } from '../stage.js';

async function announced(stage: Stage): Promise<unknown[]> {
  stage.control.focus();
  const nodes = await stage.user.accessibleNodes();
  let node = nodes.findLast(({ focused }) => focused);
  // In a list box, Firefox gives focus to an option.
  if (node?.role === 'option') node = nodes.find(({ role }) => role === 'listbox');
  if (!node) throw new Error('After focus(), nothing in the accessibility tree has focus.');
  return [(node.name ?? '').trim(), node.description ?? ''];
}

export const labels: Scenario[] = [
  plainScenario(
    'is named by labels and ARIA attributes',
    ['single', 'accessibilityTree'],
    async function* (stage) {
      for (const markup of [
        `<label for="it">First</label>${stage.field('id="it"')}<label for="it">second <i hidden>no</i></label>`,
        `<label>Around ${stage.field()}</label>`,
        `<label for="it">Loses</label>${stage.field('id="it" aria-label="Direct"')}`,
        `<p id="a">One</p><p id="b" hidden>two</p>${stage.field('aria-label="Loses" aria-labelledby="a b none"')}`,
        `<p id="a">Help</p>${stage.field('aria-label="Name" aria-describedby="a"')}`,
        `<label for="it"><div>Two</div><div>lines</div><span style="display: none">no</span>a<br>b</label>${stage.field('id="it"')}`,
        stage.field('title="Tip"'),
        stage.field('aria-label="Name" title="Tip"'),
        stage.field('aria-label="Name" aria-description="More"'),
      ]) {
        await stage.mount(markup);
        yield await announced(stage);
      }
    },
  ),
  plainScenario(
    'follows labels that are added, edited and removed',
    ['single', 'accessibilityTree'],
    async function* (stage) {
      const control = await stage.mount(stage.field('id="it"'));
      const label = Object.assign(document.createElement('label'), {
        htmlFor: 'it',
        textContent: 'Late',
      });
      for (const change of [
        () => stage.root.append(label),
        () => (label.firstChild!.nodeValue = 'Edited'),
        () => control.setAttribute('aria-label', 'Direct'),
        () => control.removeAttribute('aria-label'),
        () => (control.id = 'other'),
      ]) {
        change();
        yield [await announced(stage), control.labels?.length, idOf(label.control)];
      }
    },
  ),
  plainScenario(
    'is announced with its role and states',
    ['same-role', 'accessibilityTree'],
    async function* (stage) {
      for (const attributes of ['', 'required', 'disabled']) {
        await stage.mount(stage.field(`aria-label="Name" ${attributes}`, { isPreset: true }));
        // To the name of a file input, Firefox adds the text that it shows.
        const nodes = (await stage.user.accessibleNodes()).filter(({ name }) =>
          name?.startsWith('Name'),
        );
        yield nodes.map(({ role, value, checked, disabled }) => ({
          role,
          value,
          checked,
          disabled,
        }));
      }
    },
  ),
  plainScenario(
    'is focused and clicked once by its label',
    ['host', 'single', 'click'],
    async function* (stage) {
      const events = stage.record('click input change submit');
      const text = '<span data-id="text">Label</span>';
      for (const markup of [
        `<label for="it">${text}</label>${stage.field('id="it"')}`,
        `<label>${text}${stage.field()}</label>`,
        `<label>${text}${stage.field('disabled')}</label>`,
      ]) {
        await stage.mount(markup);
        await stage.click('text');
        yield [events(), stage.focused, stage.data()];
        stage.get('before').focus();
        stage.get('text').click();
        await settle();
        yield [events(), stage.focused, stage.data()];
      }
    },
  ),
];
