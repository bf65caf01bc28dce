import { each, html } from 'tagwright';
import { refuse } from 'tagwright/app';
import 'tagwright/components/button';
import 'tagwright/components/card';
import 'tagwright/components/form';
import 'tagwright/components/input';
import { defineForm } from 'tagwright/form';
import { persistent, shared, type LiveSubmit } from 'tagwright/live';

// This file runs on the server. The browser gets only the tags that it imports.
export const rendering = 'live';

export const head = { title: 'Live' };

const guestForm = defineForm({ name: '' }, { validators: { name: 'required,min=2,max=40' } });

export default function home() {
  // One is this visitor's own, and the other is the same for all.
  const count = persistent('count', 0);
  const guests = shared<string[]>('guests', []);

  async function sign({ detail, target }: LiveSubmit<typeof guestForm>) {
    const { name } = detail.values;
    if (guests.value.includes(name)) return refuse({ name: 'That name is in the book.' });
    await guests.update((names) => [...new Set([name, ...names])].slice(0, 12));
    return target.reset();
  }

  return html`
    <h1>Live from the server</h1>
    <p class="lead">Clicks go up a socket, and patches come down. Open this page twice.</p>

    <div class="columns">
      <x-card>
        <h2 slot="header">Yours alone</h2>
        <p class="count" aria-live="polite">Count: ${count}</p>
        <x-button @click=${() => count.value++}>Increment</x-button>
      </x-card>

      <x-card>
        <h2 slot="header">Guest book</h2>
        <x-form .definition=${guestForm} @x-submit=${sign}>
          <x-input name="name" label="Name" autocomplete="name"></x-input>
          <x-button type="submit">Sign</x-button>
        </x-form>
        <ul class="guests">
          ${each(
            guests,
            (name) => name,
            (name) => html`<li>${name}</li>`,
          )}
        </ul>
      </x-card>
    </div>

    <div role="status">
      <p class="offline">Offline. What you do is sent when the server is back.</p>
    </div>
  `;
}
