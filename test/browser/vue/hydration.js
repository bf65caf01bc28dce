import { expect } from '@open-wc/testing';
import { defineForm } from 'tagwright/form';
import { useForm } from 'tagwright/vue';
import { ref } from 'vue';
import { samples } from '../components/samples.js';
import { click, settle } from '../components/support.js';
import { controls } from './controls.js';

/** Vue does not fill a `<template>` element, so its markup has to come as text. */
const forVue = (markup) =>
  markup.replace(/><template>.*<\/template>/, ` v-html="'<template><input name=a></template>'">`);

/**
 * Templates with their state, each with a check of the page once the tags are defined and Vue has
 * taken over, in whichever order.
 */
export const cases = [
  ...Object.entries(samples).map(([tag, markup]) => ({
    title: `a sample of ${tag}`,
    template: `<main>${forVue(markup)}</main>`,
    check: ({ find }) => expect(find(tag).hasUpdated).to.equal(true),
  })),
  ...controls.map(({ title, tag, markup, edit, values: [first, edited] }) => ({
    title: `v-model on ${title}`,
    template: `<x-form>${markup()}</x-form>`,
    given: () => ({ model: ref(first) }),
    async check({ find, state }) {
      expect([state.model, find('x-form').values.field]).to.eql([first, first]);
      await edit(find(tag));
      expect(state.model).to.eql(edited);
    },
  })),
  {
    title: 'flags that are off',
    template: `<x-dialog :open="no" /><x-drawer v-model:open="no" /><x-slider :range="no" :disabled="no" />`,
    given: () => ({ no: ref(false) }),
    check({ find }) {
      const { range, disabled } = find('x-slider');
      expect([find('x-dialog').open, find('x-drawer').open, range, disabled]).to.not.include(true);
    },
  },
  {
    title: 'objects',
    template: `<x-table label="Food" :columns="[{ key: 'id', label: 'Name' }]" :rows="[{ id: 'Fig' }]" />`,
    check: ({ find }) => expect(find('x-table').shadowRoot.textContent).to.include('Fig'),
  },
  {
    title: "a form's model, inside a component's slot",
    template: `<Frame><x-form :model="form">
      <x-input name="name" :label="'Name'" /><x-switch v-model="isOn" />
      <x-button type="submit">Send</x-button>
    </x-form></Frame>`,
    settings: { components: { Frame: '<section><slot /></section>' } },
    given() {
      const sent = [];
      const onSubmit = ({ name }) => sent.push(name);
      return { sent, isOn: ref(true), form: useForm(defineForm({ name: 'Ada' }), { onSubmit }) };
    },
    async check({ find, state }) {
      await click(find('x-button'));
      await settle();
      expect([state.sent, find('x-input').label, find('x-switch').checked]).to.eql([
        ['Ada'],
        'Name',
        true,
      ]);
    },
  },
];
