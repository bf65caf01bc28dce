import { expect } from '@open-wc/testing';
import { signal } from 'tagwright';
import { isCollected } from '../../support/garbage.js';
import { settle } from './page.js';
import { Stage } from './stage.js';

const survivor = signal('');

/** Declares the tests of each kind of control as it comes and goes. */
export const describeLifetime = (kinds) =>
  describe('a control', () => {
    let stage;
    afterEach(() => stage.remove());

    async function useAndRemove() {
      await stage.mount(`<label>Label <span>${stage.field('required')}</span></label>`);
      const holder = stage.root.querySelector('span');
      const control = holder.firstChild;
      control.validators = () => survivor.value;
      if (stage.kind.write) stage.write();
      stage.form.checkValidity();
      await settle();
      holder.replaceChildren();
      return new WeakRef(control);
    }

    for (const kind of kinds) {
      for (const formTag of ['form', 'x-form']) {
        it(`is collected once removed: ${kind.name} in <${formTag}>`, async () => {
          stage = new Stage(kind, 'ours', formTag);
          expect(await isCollected(await useAndRemove())).to.equal(true);
        });
      }

      if (!kind.traits.includes('host')) continue;
      it(`takes autofocus when it appears, unless something has focus: ${kind.name}`, async () => {
        stage = new Stage(kind, 'ours', 'form');
        await stage.mount(stage.field('autofocus') + stage.field('autofocus', { id: 'second' }));
        expect(stage.focused).to.equal('field');
      });

      it(`leaves its markup as it is, for a framework to hydrate: ${kind.name}`, async () => {
        stage = new Stage(kind, 'ours', 'form');
        const markup = stage.field('required', { isPreset: true });
        await stage.mount(markup);
        const inert = Object.assign(document.createElement('template'), { innerHTML: markup });
        expect(stage.form.innerHTML).to.equal(inert.innerHTML);
      });
    }
  });
