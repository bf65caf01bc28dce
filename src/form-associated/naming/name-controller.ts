import type { ReactiveController, XElement } from '../../element/x-element.js';
import { updateWhenStripped } from '../platform/added-attributes.js';
import { setAttribute } from '../platform/dom.js';
import { hideHostName, nameParts } from './one-match.js';
import { joinText, outsideText, textOf, type Named, type RootText } from './outside-text.js';
import { idOf } from './part-id.js';
import { SlottedLabel } from './slotted-label.js';

/** The text that a part shows, whether from the template or through a slot. */
const shownText = (part: Element | null): string => joinText([part && textOf(part)]);

const namingAttribute = /^(title|aria-(label|labelledby|description|describedby))$/;

/**
 * Names and describes the element that takes focus inside a host. References by id cannot cross a
 * shadow boundary, so text from the other side of one is copied, and kept current.
 */
export class NameController implements ReactiveController, Named {
  readonly #host: XElement;
  readonly #getControl: () => HTMLElement | null;
  /** What a slotted control was last given, to tell it from what the page gave. */
  #given: Record<string, string> | undefined;
  #outside: RootText | undefined;
  #slottedLabel: SlottedLabel | undefined;

  constructor(host: XElement, getControl: () => HTMLElement | null) {
    this.#host = host;
    this.#getControl = getControl;
    host.addController(this);
  }

  hostConnected(): void {
    this.#outside = outsideText(this.#host);
    this.#outside.named.set(this.#host, this);
    this.#outside.refreshSoon();
  }

  hostDisconnected(): void {
    this.#outside?.named.delete(this.#host);
    this.#outside?.followers.delete(this);
    this.#outside = undefined;
    this.#slottedLabel?.stop();
  }

  hostUpdated(): void {
    this.refresh();
  }

  refresh(): void {
    const [host, outside] = [this.#host, this.#outside];
    const control = outside && this.#getControl();
    if (!control) return;
    const isSlotted = !host.renderRoot.contains(control);
    const hasOutsideText =
      isSlotted ||
      outside.isLabelled(host) ||
      host.getAttributeNames().some((name) => namingAttribute.test(name)) ||
      control.matches('[data-aria-label], [data-aria-description]');
    outside.followers[hasOutsideText ? 'add' : 'delete'](this);

    const [given, description] = hasOutsideText ? this.#readText(control, outside, isSlotted) : [];
    const name = given || this.#readSlottedLabel();
    hideHostName(host, outside.isLabelled(host) || host.hasAttribute('aria-label'));
    if (isSlotted) {
      updateWhenStripped(control, host);
      this.#offer(control, 'aria-label', outside.labelText(control) ? '' : name);
      this.#offer(control, 'aria-description', description);
    } else {
      setAttribute(control, 'aria-label', name);
      setAttribute(control, 'aria-labelledby', !name && this.#labelId(control));
      setAttribute(control, 'aria-description', description);
      setAttribute(control, 'aria-describedby', !description && this.#messageIds());
      nameParts(host.renderRoot, control, () => name || shownText(this.#part('label')));
    }
  }

  #readSlottedLabel(): string {
    const label = this.#host.firstChild && this.#part('label');
    return label ? (this.#slottedLabel ??= new SlottedLabel(() => this.refresh())).read(label) : '';
  }

  #part(name: string): Element | null {
    return this.#host.renderRoot.querySelector(`[part~=${name}]`);
  }

  #labelId(control: HTMLElement): string {
    const label = this.#part('label');
    // A native label names a plain input by itself.
    const isNative = (label as HTMLLabelElement | null)?.control === control;
    return !label || (isNative && !control.hasAttribute('role')) ? '' : idOf(label);
  }

  #messageIds(): string {
    const shown = this.#host.renderRoot.querySelectorAll(
      '[part~=hint]:not([hidden]), [part~=error]:not(:empty)',
    );
    return Array.from(shown, idOf).join(' ');
  }

  /** Either is empty where the host's own parts say it all. */
  #readText(
    control: HTMLElement,
    outside: RootText,
    isSlotted: boolean,
  ): [name: string, description: string] {
    const host = this.#host;
    const part = (name: string): Element | null => this.#part(name);

    // A tooltip leaves its text on the control, out of sight of a framework that owns the host.
    const given = (name: string): string | null =>
      host.getAttribute(name) || control.getAttribute(`data-${name}`);

    const labels = outside.labelText(host);
    const ownLabel = part('label') ? shownText(part('label')) : host.textContent;
    const title = host.getAttribute('title');
    const name =
      outside.referencedText(host, 'aria-labelledby') ||
      given('aria-label') ||
      (labels || isSlotted ? joinText([labels, shownText(part('label'))]) : '') ||
      (ownLabel ? '' : title);
    const description =
      outside.referencedText(host, 'aria-describedby') ||
      given('aria-description') ||
      (name === title ? '' : title);
    const copied =
      isSlotted || description
        ? joinText([description, shownText(part('hint')), shownText(part('error'))])
        : '';
    return [name ?? '', copied];
  }

  #offer(control: Element, attribute: string, text = ''): void {
    const present = control.getAttribute(attribute);
    // In a copy of the markup, the text may be there already.
    if (present && present !== text && present !== this.#given?.[attribute]) return;
    setAttribute(control, attribute, ((this.#given ??= {})[attribute] = text));
  }
}
