import { autoSave, computed, signal } from 'tagwright';

export interface Todo {
  id: string;
  text: string;
  isDone: boolean;
}

export const todos = signal<Todo[]>([]);
export const remaining = computed(() => todos.value.filter((todo) => !todo.isDone).length);

// Keeps the list in localStorage, and in step between tabs.
autoSave(todos, '{{name}}:todos');

export function add(text: string) {
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  todos.value = [...todos.value, { id, text: text.trim(), isDone: false }];
}

export function toggle({ id }: Todo) {
  todos.value = todos.value.map((todo) =>
    todo.id === id ? { ...todo, isDone: !todo.isDone } : todo,
  );
}

export function remove({ id }: Todo) {
  todos.value = todos.value.filter((todo) => todo.id !== id);
}
