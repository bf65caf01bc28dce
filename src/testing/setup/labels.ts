import { isFormAssociated, type View } from '../environment.js';
import { isDisabled } from './association.js';
import { patch } from './patch.js';

const isLabelable = (element: Element): boolean =>
  isFormAssociated(element) ||
  element.matches('button, input:not([type=hidden]), meter, output, progress, select, textarea');

export function labelsOf(control: Element): HTMLLabelElement[] {
  const labels = (control.getRootNode() as ParentNode).querySelectorAll('label');
  return [...labels].filter((label) => label.control === control);
}

export function installLabels(view: View): void {
  // happy-dom's labels know only native controls.
  patch(view.HTMLLabelElement.prototype, () => ({
    get control() {
      const id = this.getAttribute('for');
      const scope = id === null ? this : (this.getRootNode() as ParentNode);
      const found = [...scope.querySelectorAll(id === null ? '*' : '[id]')].find((element) =>
        id === null ? isLabelable(element) : element.id === id,
      );
      return found && isLabelable(found) ? found : null;
    },
  }));

  // A disabled control gets no clicks, even from a script.
  const swallowIfDisabled = (event: Event): void => {
    const path = event.composedPath() as Element[];
    if (!path.some((node) => isFormAssociated(node) && isDisabled(node))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  view.addEventListener('click', swallowIfDisabled, true);
}
