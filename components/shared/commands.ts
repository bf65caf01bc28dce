interface Openable extends HTMLElement {
  open: boolean;
  show(): void;
  hide(returnValue?: string): void;
}

/** Lets a button with `commandfor` work the host, by `--show`, `--hide` or `--toggle`. */
export function obeyCommands(host: Openable): void {
  host.addEventListener('command', (event) => {
    const { command, source, defaultPrevented } = event as CommandEvent;
    if (defaultPrevented || event.composedPath()[0] !== host) return;
    if (command === '--hide' || (command === '--toggle' && host.open))
      host.hide(source?.getAttribute('value') ?? undefined);
    else if (command === '--show' || command === '--toggle') host.show();
  });
}
