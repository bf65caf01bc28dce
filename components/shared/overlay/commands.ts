import type { XElement } from '../../../src/index.js';

interface Openable extends XElement {
  open: boolean;
  show(): void;
  hide(returnValue?: string): void;
}

/** WebKitGTK 2.50 has none. */
const hasNativeCommands = (): boolean => 'CommandEvent' in globalThis;

/** Sends the `command` of `source` to the element that its `commandfor` names. */
export function sendCommand(source: Element): void {
  const id = source.isConnected && source.getAttribute('commandfor');
  const command = source.getAttribute('command');
  if (!id || !command) return;
  const event = hasNativeCommands()
    ? new CommandEvent('command', { command, source, cancelable: true })
    : Object.assign(new Event('command', { cancelable: true }), { command, source });
  (source.getRootNode() as Document).getElementById(id)?.dispatchEvent(event);
}

/** Only buttons, native or not, have a `form`. A menu item sends its command itself. */
function isCommandButton(node: EventTarget): node is HTMLButtonElement {
  const isButton = node instanceof Element && 'form' in node;
  return isButton && node.matches('[commandfor][command^="--"]:not(:disabled)');
}

/** Does for the buttons of one root what a browser with commands does. */
function relayClick(event: Event): void {
  const button = event.composedPath().find(isCommandButton);
  if (button?.getRootNode() !== event.currentTarget) return;
  // Later, so that any listener can cancel the click.
  if (button.type === 'button' || !button.form)
    setTimeout(() => event.defaultPrevented || sendCommand(button));
}

/** Lets a button with `commandfor` work the host, by `--show`, `--hide` or `--toggle`. */
export function obeyCommands(host: Openable): void {
  if (!hasNativeCommands()) {
    host.addController({
      hostConnected: () => host.getRootNode().addEventListener('click', relayClick, true),
    });
  }
  host.addEventListener('command', (event) => {
    const { command, source, defaultPrevented } = event as CommandEvent;
    if (defaultPrevented || event.composedPath()[0] !== host) return;
    if (command === '--hide' || (command === '--toggle' && host.open))
      host.hide(source?.getAttribute('value') ?? undefined);
    else if (command === '--show' || command === '--toggle') host.show();
  });
}
