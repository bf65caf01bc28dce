import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/form';

/** A decorator that gives a control a form to be submitted and reset in. */
export const inForm = (story) =>
  html`<x-form>
    ${story()}
    <div class="actions">
      <x-button type="submit">Submit</x-button>
      <x-button type="reset">Reset</x-button>
    </div>
  </x-form>`;

/** A play function that submits the story's form as it stands. */
export async function submit({ canvasElement }) {
  const form = canvasElement.querySelector('x-form');
  await form.updateComplete;
  form.requestSubmit();
}
