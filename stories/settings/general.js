import { html } from 'lit';
import 'tagwright/components/alert';
import 'tagwright/components/button';
import 'tagwright/components/card';
import 'tagwright/components/combobox';
import 'tagwright/components/date';
import 'tagwright/components/file';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/progress';
import 'tagwright/components/select';
import 'tagwright/components/slider';
import 'tagwright/components/switch';
import 'tagwright/components/tag-input';
import { toast } from 'tagwright/components/toast';

const zones = Intl.supportedValuesOf('timeZone').map((value) => ({
  value,
  label: value.split('/').at(-1).replaceAll('_', ' '),
  description: value.split('/')[0],
}));

const confirmSave = () => toast('Your changes are saved.', { variant: 'success' });

export const general = html`<div class="split">
  <x-form @x-submit=${confirmSave}>
    <x-card>
      <h2 slot="header">Workspace</h2>
      <p slot="header">Guests see this on every shared page.</p>
      <div class="columns">
        <x-input name="name" label="Name" value="Atlas Studio" required></x-input>
        <x-select name="visibility" label="Who can join">
          <x-option value="invited">People we invite</x-option>
          <x-option value="domain">Anyone at example.com</x-option>
        </x-select>
        <x-combobox
          name="zone"
          label="Time zone"
          value="Europe/Lisbon"
          .options=${zones}
          required
        ></x-combobox>
        <x-date name="founded" label="Founded on" value="2021-04-12" max="today"></x-date>
      </div>
      <x-tag-input
        name="topics"
        label="Topics"
        value="maps, illustration, print"
        hint="They help people find your work."
      ></x-tag-input>
      <x-file
        name="logo"
        label="Logo"
        accept="image/*"
        max-size="2MB"
        hint="A square image of up to 2 MB."
      ></x-file>
      <x-button slot="footer" type="reset" variant="ghost">Discard</x-button>
      <x-button slot="footer">Save changes</x-button>
    </x-card>
  </x-form>
  <div class="stack">
    <x-card>
      <h2 slot="header">Notifications</h2>
      <x-switch label-position="start" hint="When a comment names you." checked>Mentions</x-switch>
      <x-switch label-position="start" hint="A summary every Monday.">Weekly digest</x-switch>
      <x-slider label="Hours to be reached in" range min="0" max="24" value="9,18"></x-slider>
    </x-card>
    <x-card>
      <h2 slot="header">Usage</h2>
      <div class="stack">
        <x-progress label="Seats" value="6" max="12" value-text="6 of 12"></x-progress>
        <x-progress
          label="Storage"
          variant="warning"
          value="86"
          value-text="86 of 100 GB"
        ></x-progress>
        <x-alert variant="warning" quiet>Storage will be full in about three weeks.</x-alert>
      </div>
    </x-card>
  </div>
</div>`;
