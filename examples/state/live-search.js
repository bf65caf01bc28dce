import { XElement, each, html, resource, signal, suspense } from 'tagwright';
import 'tagwright/components/button';
import 'tagwright/components/input';
import { styles } from './styles.js';

const teas = [
  'Assam',
  'Ceylon',
  'Darjeeling',
  'Earl Grey',
  'Genmaicha',
  'Matcha',
  'Oolong',
  'Sencha',
];

/** Stands in for a server, and is slowest for short queries so that answers would cross. */
function searchTeas(query, signal) {
  return new Promise((resolve, reject) => {
    const found = teas.filter((tea) => tea.toLowerCase().includes(query.toLowerCase()));
    const timer = setTimeout(resolve, query ? 900 / query.length : 0, found);
    signal.addEventListener('abort', () => reject(clearTimeout(timer)));
  });
}

/** Each keystroke aborts the request before it. */
export class LiveSearch extends XElement {
  static styles = styles;
  search = searchTeas;
  #query = signal('');
  #results = signal();

  constructor() {
    super();
    // Made in an effect, so that it stops when the element is removed.
    this.effect(() => {
      this.#results.value = suspense(
        resource((signal) => this.search(this.#query.value, signal)),
        {
          pending: () => html`<p class="note">Searching…</p>`,
          ready: (found) =>
            found.length
              ? html`<ul>
                  ${each(found, String, (tea) => html`<li>${tea}</li>`)}
                </ul>`
              : html`<p class="note">Nothing found.</p>`,
          error: (_, retry) =>
            html`<x-button variant="secondary" @click=${retry}>Try again</x-button>`,
        },
      );
    });
  }

  render() {
    return html`<x-input
        type="search"
        label="Find a tea"
        @input=${({ target }) => (this.#query.value = target.value)}
      ></x-input>
      <div aria-live="polite">${this.#results}</div>`;
  }
}

LiveSearch.define('live-search');
