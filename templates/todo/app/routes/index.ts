import { computed, each, html } from 'tagwright';
import { href, type PageProps } from 'tagwright/app';
import 'tagwright/components/button';
import 'tagwright/components/card';
import 'tagwright/components/checkbox';
import 'tagwright/components/form';
import 'tagwright/components/icon';
import 'tagwright/components/input';
import { createForm } from 'tagwright/form';
import { add, remaining, remove, todos, toggle, type Todo } from '../todos.js';

// The list lives in the browser, so a server would have nothing to render.
export const rendering = 'client';

export const head = { title: 'To do' };

const filters = [
  { label: 'All', search: '', keeps: () => true },
  { label: 'Open', search: '?show=open', keeps: (todo: Todo) => !todo.isDone },
  { label: 'Done', search: '?show=done', keeps: (todo: Todo) => todo.isDone },
];

const draft = createForm(
  { text: '' },
  {
    validators: { text: 'required,max=120' },
    onSubmit({ text }) {
      add(text);
      draft.reset();
    },
  },
);

const row = (todo: Todo) => html`
  <li>
    <x-checkbox .checked=${todo.isDone} @change=${() => toggle(todo)}>${todo.text}</x-checkbox>
    <x-button variant="ghost" aria-label="Remove ${todo.text}" @click=${() => remove(todo)}>
      <x-icon name="close"></x-icon>
    </x-button>
  </li>
`;

export default ({ url }: PageProps<'/'>) => {
  const filter = filters.find(({ search }) => search === url.search) ?? filters[0];
  const shown = computed(() => todos.value.filter(filter.keeps));
  const hasRows = computed(() => shown.value.length > 0);
  const link = ({ label, search }: typeof filter) => html`
    <a href=${href('/') + search} aria-current=${search === filter.search && 'page'}>${label}</a>
  `;

  return html`
    <h1>To do</h1>
    <p class="lead">Saved in this browser as you go. Open a second tab, and it keeps up.</p>

    <x-card>
      <x-form class="new-todo" validate-on="submit" .model=${draft}>
        <x-input name="text" aria-label="New task" placeholder="What needs doing?"></x-input>
        <x-button type="submit">Add</x-button>
      </x-form>

      <ul class="todos">
        ${each(shown, (todo) => todo.id, row)}
      </ul>
      <p class="empty" ?hidden=${hasRows}>Nothing here.</p>

      <div class="summary">
        <span role="status">${remaining} left</span>
        <nav class="pills" aria-label="Show">${filters.map(link)}</nav>
      </div>
    </x-card>
  `;
};
