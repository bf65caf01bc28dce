import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/checkbox';
import 'tagwright/components/error-summary';
import 'tagwright/components/field-array';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/radio-group';
import 'tagwright/components/select';
import { defineForm, validators as v } from 'tagwright/form';
import { attributes } from './support/attributes.js';
import { submit } from './support/in-form.js';

export default { title: 'Tags/x-form', component: 'x-form' };

/** Names with dots nest, and a number field gives a number. */
export const NestedValues = {
  args: { 'validate-on': 'blur', novalidate: false },
  parameters: { stage: { heading: 'Delivery' } },
  render: (args) => html`
    <x-form ${attributes(args)}>
      <x-input name="address.street" label="Street" required></x-input>
      <div class="columns">
        <x-input name="address.city" label="City" required></x-input>
        <x-input name="parcels" type="number" label="Parcels" min="1" value="1"></x-input>
      </div>
      <x-checkbox name="signature">Ask for a signature</x-checkbox>
      <div class="actions">
        <x-button type="submit">Book delivery</x-button>
        <x-button type="reset">Reset</x-button>
      </div>
    </x-form>
  `,
};

/** A refused submit shows every error, focuses the first invalid control and fires `x-invalid`. */
export const RefusedSubmit = { ...NestedValues, play: submit };

/**
 * With `fetch` the form posts in the background. A 4xx reply of `{ "errors": { "username": "…" } }`
 * lands on the fields. The server here is a stand-in that runs in the page.
 */
export const ServerErrors = {
  args: { action: '/demo/accounts', fetch: true },
  parameters: {
    stage: { heading: 'Claim a username', intro: 'Submit it as it is to hear from the server.' },
  },
  render: (args) => html`
    <x-form ${attributes(args)}>
      <x-input
        name="username"
        label="Username"
        value="admin"
        hint="The server refuses admin and root."
        required
      ></x-input>
      <x-input
        name="invitation"
        label="Invitation code"
        value="SPRING"
        hint="The server accepts only WELCOME."
        required
      ></x-input>
      <x-button type="submit">Claim it</x-button>
    </x-form>
  `,
};

/** A refused form as Rails writes it: errors, rows and options are all in the HTML. */
export const WrittenByAServer = {
  args: { error: 'The order was not saved.' },
  parameters: { stage: { heading: 'Edit order' } },
  render: (args) => html`
    <x-form ${attributes(args)}>
      <x-error-summary></x-error-summary>
      <x-select name="order[shop_id]" label="Shop" error="This shop is closed on Mondays.">
        <option value="1">Harbour Street</option>
        <option value="2" selected>Old Market</option>
      </x-select>
      <x-field-array name="order[items_attributes]" remove-name="_destroy" label="Items">
        <div>
          <x-input
            name="order[items_attributes][0][sku]"
            label="Product"
            value="TEA-00"
            error="Sold out."
          ></x-input>
        </div>
        <input type="hidden" name="order[items_attributes][0][id]" value="7" />
      </x-field-array>
      <x-button type="submit">Save</x-button>
    </x-form>
  `,
};

/** Native controls are fields like any other, and `<x-form>` uses the `<form>` inside it. */
export const NativeControls = {
  parameters: {
    stage: { heading: 'Book a table', intro: 'Only the first field is a Tagwright tag.' },
  },
  render: (args) => html`
    <x-form ${attributes(args)}>
      <form>
        <x-input name="name" label="Name" required></x-input>
        <div class="columns">
          <label class="native"
            >Guests <input name="guests" type="number" min="1" max="12" value="2" required
          /></label>
          <label class="native"
            >Seating
            <select name="seating">
              <option value="inside">Inside</option>
              <option value="terrace">Terrace</option>
            </select></label
          >
        </div>
        <x-button type="submit">Book</x-button>
      </form>
    </x-form>
  `,
};

async function isInStock(sku) {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return sku !== 'TEA-00' || 'Sold out';
}

const order = defineForm(
  {
    email: '',
    items: [
      { sku: 'TEA-01', qty: 2 },
      { sku: 'MUG-07', qty: 1 },
    ],
  },
  {
    validators: {
      email: 'required,email',
      'items.*.sku': [v.required(), v.async(isInStock, { debounce: 300 })],
      'items.*.qty': [v.required(), v.between(1, 99)],
    },
  },
);

/**
 * Initial values, types and rules can come from `defineForm`, through the `definition` property.
 *
 * ```js
 * form.definition = defineForm(
 *   { email: '', items: [{ sku: 'TEA-01', qty: 2 }, { sku: 'MUG-07', qty: 1 }] },
 *   {
 *     validators: {
 *       email: 'required,email',
 *       'items.*.sku': [v.required(), v.async(isInStock, { debounce: 300 })],
 *       'items.*.qty': [v.required(), v.between(1, 99)],
 *     },
 *   },
 * );
 * ```
 */
export const Definition = {
  parameters: {
    stage: { heading: 'Your order', intro: 'The rules come from defineForm. TEA-00 is sold out.' },
  },
  render: (args) => html`
    <x-form .definition=${order} ${attributes(args)}>
      <x-input name="email" type="email" label="Email"></x-input>
      <div class="columns">
        <x-input name="items.0.sku" label="First product"></x-input>
        <x-input name="items.0.qty" type="number" label="Quantity"></x-input>
      </div>
      <div class="columns">
        <x-input name="items.1.sku" label="Second product"></x-input>
        <x-input name="items.1.qty" type="number" label="Quantity"></x-input>
      </div>
      <x-button type="submit">Place order</x-button>
    </x-form>
  `,
};

/** `--x-*` properties inherit, so one rule on the form or the page themes every tag inside. */
export const Themed = {
  parameters: { stage: { heading: 'The newsletter' } },
  render: (args) => html`
    <x-form
      style="--x-accent: light-dark(#0f766e, #5eead4); --x-radius: 1.25em; --x-font: Georgia, serif"
      ${attributes(args)}
    >
      <x-input name="email" type="email" label="Email" required></x-input>
      <x-radio-group name="frequency" label="How often" orientation="horizontal">
        <x-radio value="weekly" checked>Weekly</x-radio>
        <x-radio value="monthly">Monthly</x-radio>
      </x-radio-group>
      <x-button type="submit">Subscribe</x-button>
    </x-form>
  `,
};
