import { html } from 'lit';
import 'tagwright/components/accordion';
import 'tagwright/components/alert';
import 'tagwright/components/badge';
import 'tagwright/components/button';
import 'tagwright/components/card';
import 'tagwright/components/checkbox';
import 'tagwright/components/divider';
import 'tagwright/components/form';
import 'tagwright/components/otp';
import 'tagwright/components/radio-group';
import { toast } from 'tagwright/components/toast';

const confirmSave = () => toast('Two-step sign-in is on.', { variant: 'success' });

export const security = html`<div class="split">
  <x-form @x-submit=${confirmSave}>
    <x-card>
      <h2 slot="header">Two-step sign-in</h2>
      <p slot="header">Ask for a code as well as a password.</p>
      <x-badge slot="actions">Recommended</x-badge>
      <x-radio-group name="method" label="Where codes come from" value="app">
        <x-radio value="app">An authenticator app</x-radio>
        <x-radio value="sms">A text message</x-radio>
      </x-radio-group>
      <x-otp
        name="code"
        label="Your first code"
        hint="It changes every 30 seconds."
        required
      ></x-otp>
      <x-divider></x-divider>
      <x-checkbox name="isForAll" checked>Require it of every member</x-checkbox>
      <x-button slot="footer">Turn on</x-button>
    </x-card>
  </x-form>
  <div class="stack">
    <x-alert heading="Passkeys are here" quiet>Members can add one from their own profile.</x-alert>
    <x-accordion heading-level="2">
      <x-details label="What if a phone is lost?" open
        >An owner can reset it, or the member can use a recovery code.</x-details
      >
      <x-details label="Does it apply to guests?">Only to guests who can edit.</x-details>
      <x-details label="How long is a device trusted?">For 30 days.</x-details>
    </x-accordion>
  </div>
</div>`;
