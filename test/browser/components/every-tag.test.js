import { expect, fixture } from '@open-wc/testing';
import * as elements from 'tagwright/elements';
import { drawnInside } from '../../../components/shared/overlay/top-layer.ts';
import { isCollected } from '../support/garbage.js';
import { samples } from './samples.js';
import { settle } from './support.js';

const classNames = Object.keys(elements).filter((name) => name !== 'defineAll');
const toTag = (className) => className.replace(/\B[A-Z]/g, '-$&').toLowerCase();
const tagsIn = (markup) => new Set(markup.match(/(?<=<)x-[a-z-]+/g));
const sourceOf = (tag) => `/components/${tag.slice(2)}/index.ts`;
const policy = `default-src ${location.origin}; require-trusted-types-for 'script'`;

/** A page under a strict policy, with a registry of its own, that loads only `source`. */
async function openPage(markup, source) {
  const frame = await fixture('<iframe></iframe>');
  frame.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}"><body>${markup}`;
  await new Promise((resolve) => (frame.onload = resolve));
  const { contentWindow: page, contentDocument: document } = frame;
  const errors = [];
  page.addEventListener('error', ({ message }) => errors.push(message));
  page.addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  // The list planner's own fallback is tested with it.
  page.addEventListener(
    'securitypolicyviolation',
    ({ blockedURI }) => blockedURI === 'wasm-eval' || errors.push(blockedURI),
  );
  const script = new Range().createContextualFragment(
    `<script type="module" src="${source}"></script>`,
  ).firstChild;
  await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
  return { page, body: document.body, errors };
}

const drawn = (element) => [element, ...drawnInside(element)];

async function mountSample(markup) {
  for (const tag of tagsIn(markup)) await import(sourceOf(tag));
  const holder = await fixture(`<div><div>${markup}</div></div>`);
  await settle();
  return holder;
}

it('every tag has a sample', () => {
  const sampled = tagsIn(Object.values(samples).join(''));
  expect(classNames.map(toTag).filter((tag) => !sampled.has(tag))).to.eql([]);
});

for (const [tag, markup] of Object.entries(samples)) {
  describe(`<${tag}>`, () => {
    it('works imported alone, under a strict policy', async () => {
      const { body, errors } = await openPage(markup, sourceOf(tag));
      await settle();
      const tags = [...body.querySelectorAll('*')].filter(({ localName }) =>
        localName.includes('-'),
      );
      expect(
        tags.filter((element) => !element.hasUpdated).map(({ localName }) => localName),
      ).to.eql([]);
      expect(
        tags.flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll(':not(:defined)')]),
      ).to.eql([]);
      expect(errors).to.eql([]);
    });

    it('is the same after ten moves', async () => {
      const holder = await mountSample(markup);
      const sample = holder.firstChild;
      const describeAll = () =>
        drawn(sample).map(
          (element) => `${element.localName} ${element.checkVisibility()} ${element.value}`,
        );
      const before = describeAll();
      for (let count = 0; count < 10; count++) {
        if (count % 2) sample.remove();
        await settle();
        holder.append(sample);
      }
      await settle();
      expect(describeAll()).to.eql(before);
    });

    it('is collected once it is removed, even while open', async () => {
      async function useAndRemove() {
        const holder = await mountSample(markup);
        const element = holder.querySelector(tag);
        element.show?.();
        await settle();
        holder.replaceChildren();
        return new WeakRef(element);
      }
      expect(await isCollected(await useAndRemove())).to.equal(true);
    });
  });
}

it('the drop-in loads every tag', async () => {
  const { page, body, errors } = await openPage(
    Object.values(samples).join(''),
    '/src/drop-in/tagwright.ts',
  );
  await Promise.all(classNames.map((name) => page.customElements.whenDefined(toTag(name))));
  await settle();
  expect([body.querySelectorAll(':not(:defined)').length, errors]).to.eql([0, []]);
});
