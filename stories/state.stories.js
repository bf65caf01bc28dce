import { computed, html, signal } from 'tagwright';
import 'tagwright/components/checkbox';
import '../examples/state/live-search.js';
import '../examples/state/sales-dashboard.js';
import '../examples/state/shopping-cart.js';
import '../examples/state/theme-picker.js';
import { activity } from '../examples/state/ticking-card.js';
import '../examples/state/unread-badge.js';

export default { title: 'Examples/State', tags: ['!autodocs'] };

const stage = (heading, intro) => ({ stage: { heading, intro } });

export const LiveSearch = {
  parameters: stage('Live search', 'Short queries take longest, yet an old answer never shows.'),
  render: () => html`<live-search></live-search>`,
};

export const Theme = {
  parameters: stage('A theme that is remembered', 'autoSave keeps a state in localStorage.'),
  render: () => html`<theme-picker></theme-picker>`,
};

export const Cart = {
  parameters: stage('Your cart', 'A store with a Map and derived totals. It survives a reload.'),
  render: () => html`<shopping-cart></shopping-cart>`,
};

export const Dashboard = {
  parameters: stage('Sales today', 'A bad record breaks one panel. Add a sale, and try it again.'),
  render: () => html`<sales-dashboard></sales-dashboard>`,
};

export const TwoTabs = {
  parameters: stage('Inbox', 'Open this story in a second tab, and press the buttons in either.'),
  render: () => html`<unread-badge></unread-badge>`,
};

export const CleanUp = {
  parameters: stage('A card that cleans up', 'Its timer, listener and watcher stop with it.'),
  render() {
    const isShown = signal(true);
    return html`
      <x-checkbox checked @change=${({ target }) => (isShown.value = target.checked)}
        >Show the card</x-checkbox
      >
      ${computed(() => (isShown.value ? html`<ticking-card></ticking-card>` : ''))}
      <p>
        So far: ${activity.ticks} ticks, ${activity.tens} seconds and ${activity.keys} key presses.
      </p>
    `;
  },
};
