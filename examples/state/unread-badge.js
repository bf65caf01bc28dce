import { XElement, html, reactiveStorage } from 'tagwright';
import 'tagwright/components/button';
import { styles } from './styles.js';

const inbox = reactiveStorage('local', 'example');
const unread = () => inbox.get('unread') ?? 0;

/** Shows the same count in every tab. */
export class UnreadBadge extends XElement {
  static styles = styles;

  render() {
    return html`<div class="card">
        <p class="note">Unread messages</p>
        <output class="figure">${unread()}</output>
      </div>
      <div class="buttons">
        <x-button @click=${() => inbox.set('unread', unread() + 1)}>Receive one</x-button>
        <x-button variant="secondary" @click=${() => inbox.remove('unread')}
          >Mark all as read</x-button
        >
      </div>`;
  }
}

UnreadBadge.define('unread-badge');
