/** Lets pending updates and zero-delay timers run. */
export const settle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

export function flagsOf({ localName, validity }: Element & { validity?: ValidityState }): string[] {
  if (!validity) throw new Error(`<${localName}> has no validity, as every form control does.`);
  return Object.keys(ValidityState.prototype).filter((flag) => Reflect.get(validity, flag));
}

/** What `action` returns, or the name of the error that it throws. */
export function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return (error as Error).name;
  }
}

/** The `data-id` of the element, or of the control that it is a part of. */
export function idOf(target: unknown): string | null {
  if (target instanceof HTMLFormElement) return 'form';
  if (!(target instanceof Element)) return null;
  return target.closest('[data-id]')?.getAttribute('data-id') ?? null;
}

/** The error message that a `FormControl` shows. */
export function errorOf(control: Element): string {
  const message = control.shadowRoot?.querySelector('[part~=error]');
  if (!message) throw new Error(`<${control.localName}> has no part named "error".`);
  return message.textContent;
}

/** Parses markup where no element is upgraded. */
export const inert = (markup: string): HTMLTemplateElement =>
  Object.assign(document.createElement('template'), { innerHTML: markup });
