// Rows as Django and Rails write them.
import { fixture } from '@open-wc/testing';
import { idle } from '../support/time.js';
import './support.js';

/** What the form would send, sorted. */
export const entries = (form) => [...new FormData(form)].map((entry) => entry.join('=')).sort();

/** `rows` gives the product of each row on screen. */
export async function mount(tag, content, attributes = '') {
  const host = await fixture(`<${tag} ${attributes}>${content}</${tag}>`);
  await idle();
  return partsOf(host);
}

export function partsOf(host) {
  const array = host.querySelector('x-field-array');
  const rows = () =>
    [...array.querySelectorAll('[name*=sku]:not([type=hidden])')]
      .filter((control) => control.checkVisibility())
      .map(({ value }) => value);
  return { host, form: host.form ?? host, array, rows };
}

export function django(rows) {
  const row = ({ id = '', sku = '', DELETE }, index) => `<div class="row">
    <label for="id_form-${index}-sku">Product</label>
    <input name="form-${index}-sku" id="id_form-${index}-sku" value="${sku}" required>
    <input type="checkbox" name="form-${index}-DELETE" ${DELETE ? 'checked' : ''} hidden>
    <input type="hidden" name="form-${index}-id" id="id_form-${index}-id" value="${id}"></div>`;
  return `<x-field-array name="items" row-name="form-{index}-{name}" count-name="form-TOTAL_FORMS" remove-name="DELETE">
    <input type="hidden" name="form-TOTAL_FORMS" value="${rows.length}">
    <input type="hidden" name="form-INITIAL_FORMS" value="${rows.filter(({ id }) => id).length}">
    ${rows.map(row).join('')}<template>${row({}, '__prefix__')}</template></x-field-array>`;
}

export function rails(rows, hasTemplate = true) {
  const row = ([index, { id, sku = '' }]) => {
    const name = `order[items_attributes][${index}]`;
    const hidden = `<input type="hidden" name="${name}[id]" id="items_${index}_id" value="${id}">`;
    return `<div><x-input name="${name}[sku]" label="Product" value="${sku}"></x-input></div>${id ? hidden : ''}`;
  };
  const template = hasTemplate ? `<template>${row(['NEW_RECORD', {}])}</template>` : '';
  return `<x-field-array name="order[items_attributes]" remove-name="_destroy">
    ${Object.entries(rows).map(row).join('')}${template}</x-field-array>`;
}
