import { HEAD_MARK, headElements, type Head } from './head.js';

/** Keeps the document's title, meta and links in step with the route. */
export class DocumentHead {
  /** For routes that give none. A server that replaced it has left it in an attribute. */
  readonly #title = document.querySelector('title')?.dataset.default ?? document.title;

  show(head: Head): void {
    document.title = head.title ?? this.#title;
    const leaving = new Set(document.head.querySelectorAll(`[${HEAD_MARK}]`));
    for (const [tag, attributes] of headElements(head)) {
      const element = document.createElement(tag);
      for (const [name, value] of attributes) element.setAttribute(name, value);
      // A stylesheet that was put in again would load again.
      const same = [...leaving].find((old) => old.isEqualNode(element));
      if (same) leaving.delete(same);
      else document.head.append(element);
    }
    for (const old of leaving) old.remove();
  }
}
