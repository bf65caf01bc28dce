import { XElement, computed, each, html, property, signal } from 'tagwright';
import type { TagwrightElements, XInput } from 'tagwright/elements';

export class TodoList extends XElement {
  @property({ type: Number }) accessor limit = 3;
  todos = signal([{ id: 1, text: 'Milk' }]);
  count = computed(() => this.todos.value.length);

  render() {
    // @ts-expect-error: a computed is read-only
    this.count.value = 1;
    // @ts-expect-error: a row is typed from the list
    each(this.todos, (todo) => todo.key, String);
    return html`${each(
      this.todos,
      (todo) => todo.id,
      (todo) => todo.text,
    )}`;
  }
}

document.createElement('x-input').value satisfies string;
document
  .createElement('x-form')
  .addEventListener('x-submit', ({ detail }) => detail.formData satisfies FormData);

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementTagNameMap extends TagwrightElements<'acme'> {}
}

document.querySelector('acme-input') satisfies XInput | null;
document.createElement('acme-tree-item').lazy satisfies boolean;
