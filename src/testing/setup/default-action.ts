import type { View } from '../environment.js';

/**
 * Runs `action` after the page's listeners for each event of a type that none of them cancels, as
 * a browser runs a default action. `action` gets the innermost target.
 */
export function addDefaultAction<Type extends keyof WindowEventMap>(
  view: View,
  type: Type,
  action: (event: WindowEventMap[Type], target: HTMLElement) => void,
): void {
  const begin = (event: WindowEventMap[Type]): void => {
    const path = event.composedPath();
    const stop = (): void => path.forEach((node) => node.removeEventListener(type, check));
    const check = (seen: Event): void => {
      if (seen !== event) return void (event.eventPhase || stop());
      if (!event.cancelBubble && event.currentTarget !== path.at(-1)) return;
      stop();
      if (!event.defaultPrevented) action(event, path[0] as HTMLElement);
    };
    for (const node of path) node.addEventListener(type, check);
  };
  // On the document, so that an element's own default action, which starts at the window, is first.
  view.document.addEventListener(type, begin as EventListener, true);
}
