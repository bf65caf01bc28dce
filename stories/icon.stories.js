import { html } from 'lit';
import { registerIcons } from 'tagwright/components/icon';
import { builtIn } from '../components/icon/built-in.js';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-icon', component: 'x-icon' };

export const Labelled = {
  args: { name: 'search', label: 'Search' },
  render: (args) => html`<x-icon ${attributes(args)} style="font-size: 2rem"></x-icon>`,
};

export const BuiltIn = {
  render: () => html`
    <div class="columns" style="row-gap: 0.35rem; font-size: 0.875rem">
      ${Object.keys(builtIn).map((name) => html`<span class="row"><x-icon name=${name}></x-icon>${name}</span>`)}
    </div>
  `,
};

registerIcons('weather', {
  moon: html`<svg viewBox="0 0 16 16" fill="currentColor">
    <path d="M7 2a6 6 0 1 0 7 7 5 5 0 0 1-7-7" />
  </svg>`,
  drop: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M8 1.5 4.2 7.2a4.6 4.6 0 1 0 7.6 0z"/></svg>',
});

/** After `registerIcons('weather', { moon, drop })`. An icon is a template, an element, SVG text or a URL. */
export const OwnSet = {
  render: () => html`
    <div class="row" style="font-size: 2rem">
      <x-icon name="weather:moon" label="Clear night"></x-icon>
      <x-icon name="weather:drop" label="Rain"></x-icon>
    </div>
  `,
};
