import { dialogAround } from './top-layer.js';

/** Runs `action` where the default action of a bubbling event would, or later if it is stopped. */
function afterListeners(event: Event, action: () => void): void {
  const last = event.composedPath().at(-1)!;
  const finish = (seen = event): void => {
    if (seen !== event) return;
    clearTimeout(timer);
    last.removeEventListener(event.type, finish);
    action();
  };
  const timer = setTimeout(finish);
  last.addEventListener(event.type, finish);
}

/**
 * Does what `method="dialog"` does natively. A form looks for its dialog among its ancestors, and
 * so never finds one that it is slotted into. Call this in the capture phase.
 */
export function closeOnSubmit(
  event: SubmitEvent,
  dialog: HTMLDialogElement,
  close: (value: string | undefined) => void,
): void {
  const form = event.target as HTMLFormElement;
  const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  if (method?.toLowerCase() !== 'dialog' || dialogAround(form) !== dialog) return;
  afterListeners(event, () => {
    if (event.defaultPrevented) return;
    // The browser would close a native dialog further out.
    event.preventDefault();
    close(event.submitter?.getAttribute('value') ?? undefined);
  });
}
