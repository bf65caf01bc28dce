import type { View } from '../environment.js';
import { focusedIn } from '../flat-tree.js';

const isTextField = (element: Element | null): element is HTMLInputElement =>
  element?.localName === 'input' || element?.localName === 'textarea';

export function installEditing(view: View): void {
  // `<x-otp>` and masks edit by these two commands.
  view.document.execCommand = (command, _showsUi, data = '') => {
    const field = focusedIn(view.document);
    if (!isTextField(field) || !/^(insertText|delete)$/.test(command)) return false;
    const { value, selectionStart, selectionEnd } = field;
    const head = value.slice(0, selectionStart ?? undefined) + data;
    field.value = head + value.slice(selectionEnd ?? value.length);
    if (selectionStart !== null) field.setSelectionRange(head.length, head.length);
    const inputType = data ? 'insertText' : 'deleteContentBackward';
    const init = { inputType, data, bubbles: true, composed: true };
    field.dispatchEvent(new view.InputEvent('input', init));
    return true;
  };
}
