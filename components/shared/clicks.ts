/** Whether a click went to a link, a popup or the like inside `label`, which then does not toggle it. */
export function isOnInteractiveContent(event: Event, label: EventTarget): boolean {
  const path = event.composedPath();
  return path
    .slice(0, path.indexOf(label))
    .some(
      (node) =>
        node instanceof Element &&
        (node.matches('a[href], button, input, select, textarea, summary, dialog, [popover]') ||
          'formAssociated' in node.constructor) &&
        !node.matches('.mark'),
    );
}
