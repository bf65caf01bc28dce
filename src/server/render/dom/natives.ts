import { serverTags } from '../../../element/server-element.js';
import { ServerElement, construct, reflect, reflectCounts } from './element.js';
import { formOf } from './internals.js';
import { ServerNode, ServerText, descendantsOf } from './node.js';

/** A native control. Only a browser judges these, so here each is valid. */
export class ServerControl extends ServerElement {
  readonly validity = { valid: true };
  validationMessage = '';
  readonly labels = [];

  get form(): ServerElement | null {
    return formOf(this);
  }

  setCustomValidity(message: string): void {
    this.validationMessage = message;
  }

  /** Makes what it holds now its default, which is all that markup can say. */
  keepState(): void {}
}

reflect(ServerControl, 'name', 'disabled required readOnly multiple');

class ServerButton extends ServerControl {
  get type(): string {
    return /^(button|reset)$/i.exec(this.getAttribute('type') ?? '')?.[0].toLowerCase() ?? 'submit';
  }

  set type(type: string) {
    this.setAttribute('type', type);
  }
}

reflect(ServerButton, 'value formMethod formEnctype', 'formNoValidate');

export class ServerInput extends ServerControl {
  #value: string | undefined;
  #checked: boolean | undefined;

  get type(): string {
    return this.getAttribute('type')?.toLowerCase() || 'text';
  }

  set type(type: string) {
    this.setAttribute('type', type);
  }

  get value(): string {
    return this.#value ?? this.getAttribute('value') ?? (this.#isBox ? 'on' : '');
  }

  set value(value: string | null) {
    this.#value = String(value ?? '');
  }

  get valueAsNumber(): number {
    return parseFloat(this.value);
  }

  get checked(): boolean {
    return this.#checked ?? this.hasAttribute('checked');
  }

  set checked(isChecked: boolean) {
    this.#checked = Boolean(isChecked);
  }

  override keepState(): void {
    this.toggleAttribute('checked', this.checked);
    if (this.#value === undefined || this.type === 'password' || this.type === 'file') return;
    if (this.#value || this.#isBox || this.hasAttribute('value'))
      this.setAttribute('value', this.#value);
  }

  get #isBox(): boolean {
    return this.type === 'checkbox' || this.type === 'radio';
  }
}

reflectCounts(ServerInput, { minLength: -1, maxLength: -1, size: 20 });

class ServerTextArea extends ServerControl {
  readonly type = 'textarea';
  #value: string | undefined;

  get value(): string {
    return this.#value ?? this.textContent;
  }

  set value(value: string | null) {
    this.#value = String(value ?? '');
  }

  override keepState(): void {
    this.textContent = this.value;
  }
}

reflectCounts(ServerTextArea, { rows: 2, cols: 20 });

export class ServerOption extends ServerElement {
  declare selected: boolean;

  get text(): string {
    return this.textContent.trim().replace(/\s+/g, ' ');
  }

  get label(): string {
    return this.getAttribute('label') ?? this.text;
  }

  get value(): string {
    return this.getAttribute('value') ?? this.text;
  }

  set value(value: string) {
    this.setAttribute('value', value);
  }
}

reflect(ServerOption, 'name', 'disabled selected');

export class ServerOptGroup extends ServerElement {}

reflect(ServerOptGroup, 'label', 'disabled');

export class ServerSelect extends ServerControl {
  get type(): string {
    return this.hasAttribute('multiple') ? 'select-multiple' : 'select-one';
  }

  get options(): ServerOption[] {
    return this.querySelectorAll('option') as ServerOption[];
  }

  get selectedOptions(): ServerOption[] {
    const chosen = this.options.filter(({ selected }) => selected);
    return chosen.length || this.hasAttribute('multiple') ? chosen : this.options.slice(0, 1);
  }

  get selectedIndex(): number {
    return this.options.indexOf(this.selectedOptions[0]!);
  }

  get value(): string {
    return this.selectedOptions[0]?.value ?? '';
  }

  set value(value: string) {
    for (const option of this.options) option.selected = option.value === String(value);
  }
}

function isListed(element: ServerElement): boolean {
  return element instanceof ServerControl || 'formAssociated' in element.constructor;
}

export class ServerForm extends ServerElement {
  get elements(): ServerElement[] {
    return descendantsOf(this.getRootNode()).filter(
      (element) => isListed(element) && formOf(element) === this,
    );
  }
}

reflect(ServerForm, 'name autocomplete', 'noValidate');

export class ServerSlot extends ServerElement {
  assignedNodes({ flatten = false } = {}): ServerNode[] {
    const { host } = this.getRootNode() as { host?: ServerElement };
    const name = this.getAttribute('name') ?? '';
    const assigned = (host?.childNodes ?? []).filter((node) =>
      node instanceof ServerElement
        ? (node.getAttribute('slot') ?? '') === name
        : node instanceof ServerText && !name,
    );
    if (!flatten) return assigned;
    return (assigned.length ? assigned : this.childNodes).flatMap((node) =>
      node instanceof ServerSlot ? node.assignedNodes({ flatten }) : node,
    );
  }

  assignedElements(options?: { flatten?: boolean }): ServerNode[] {
    return this.assignedNodes(options).filter((node) => node instanceof ServerElement);
  }
}

class ServerLabel extends ServerElement {
  get control(): ServerElement | null {
    const id = this.getAttribute('for');
    if (id !== null) return this.getRootNode().getElementById(id);
    return descendantsOf(this).find(isListed) ?? null;
  }
}

export class ServerTemplate extends ServerElement {
  readonly content = new ServerNode();
}

export class ServerDetails extends ServerElement {}

reflect(ServerDetails, 'name', 'open');

const nativeClasses = new Map<string, typeof ServerElement>([
  ['button', ServerButton],
  ['details', ServerDetails],
  ['fieldset', ServerControl],
  ['form', ServerForm],
  ['input', ServerInput],
  ['label', ServerLabel],
  ['optgroup', ServerOptGroup],
  ['option', ServerOption],
  ['select', ServerSelect],
  ['slot', ServerSlot],
  ['template', ServerTemplate],
  ['textarea', ServerTextArea],
]);

/** With `isInert`, as inside a `<template>`, a custom element does not get its class. */
export function createElement(tag: string, isInert = false): ServerElement {
  const defined = isInert ? undefined : (serverTags.get(tag) as typeof ServerElement | undefined);
  return construct(defined ?? nativeClasses.get(tag) ?? ServerElement, tag);
}
