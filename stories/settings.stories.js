import { html } from 'lit';
import 'tagwright/components/avatar';
import 'tagwright/components/badge';
import 'tagwright/components/breadcrumb';
import 'tagwright/components/tabs';
import { general } from './settings/general.js';
import { members } from './settings/members.js';
import { security } from './settings/security.js';
import { styles } from './settings/styles.js';

export default {
  title: 'Examples/Settings',
  tags: ['!autodocs'],
  parameters: { stage: { isWide: true, isBare: true } },
  argTypes: { accent: { control: 'color' } },
  render: ({ tab, accent }) => html`
    ${styles}
    <div class="settings" style=${accent ? `--x-accent: ${accent}` : ''}>
      <x-breadcrumb><a href="#home">Home</a><a href="#atlas">Atlas Studio</a>Settings</x-breadcrumb>
      <div class="title">
        <x-avatar label="Atlas Studio" shape="square"></x-avatar>
        <hgroup>
          <h1>Settings <x-badge>Team plan</x-badge></h1>
          <p>How Atlas Studio looks, who is in it, and how they sign in.</p>
        </hgroup>
      </div>
      <x-tabs label="Settings" value=${tab}>
        <x-tab slot="tab" value="general">General</x-tab>
        <x-tab slot="tab" value="members">Members</x-tab>
        <x-tab slot="tab" value="security">Security</x-tab>
        <x-tab-panel value="general">${general}</x-tab-panel>
        <x-tab-panel value="members">${members}</x-tab-panel>
        <x-tab-panel value="security">${security}</x-tab-panel>
      </x-tabs>
    </div>
  `,
};

export const General = { args: { tab: 'general' } };

export const Members = { args: { tab: 'members' } };

/** One colour, `--x-accent`, rebrands it in both schemes. */
export const Rebranded = { args: { tab: 'security', accent: '#0f766e' } };
