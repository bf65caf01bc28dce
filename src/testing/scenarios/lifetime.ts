import { signal, type Signal } from '../../signals/signal.js';
import { expectEqual } from '../compare.js';
import { inert, settle } from '../page.js';
import { plainCheck, type Scenario } from '../scenario.js';
import type { Stage } from '../stage.js';

/** Apart from the test, so that no variable of that holds on to the control. */
async function useAndRemove(stage: Stage, survivor: Signal<string>): Promise<WeakRef<object>> {
  await stage.mount(`<label>Label <span>${stage.field('required')}</span></label>`);
  const holder = stage.find('span');
  const control = Object.assign(holder.firstElementChild!, { validators: () => survivor.value });
  stage.write();
  stage.form.checkValidity();
  await settle();
  holder.replaceChildren();
  return new WeakRef(control);
}

export const lifetime: Scenario[] = [
  {
    name: 'is collected once removed',
    needs: ['collectGarbage'],
    async check(stage) {
      const survivor = signal('');
      const isCollected = await stage.user.isCollected(await useAndRemove(stage, survivor));
      // This write keeps the signal that the control read alive until now.
      survivor.value = 'Still here';
      if (!isCollected)
        throw new Error('Something still holds it, such as a listener on the document or a timer.');
    },
  },
  plainCheck(
    'takes autofocus when it appears, unless something has focus',
    ['host'],
    async (stage) => {
      await stage.mount(stage.field('autofocus') + stage.field('autofocus', { id: 'second' }));
      expectEqual('Focus', stage.focused, 'field');
    },
  ),
  plainCheck('leaves its markup as it is, for a framework to hydrate', ['host'], async (stage) => {
    const markup = stage.field('required', { isPreset: true });
    await stage.mount(markup);
    expectEqual('Its markup', stage.form.innerHTML, inert(markup).innerHTML);
  }),
];
