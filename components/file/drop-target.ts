import { signal, type XElement } from '../../src/index.js';

export interface DropOptions {
  isDisabled(): boolean;
  /** A folder looks like a file, but cannot be read or sent, so the two come apart. */
  drop(files: File[], folders: File[]): void;
}

/** Takes the files that are dropped anywhere on its host. */
export class DropTarget {
  readonly #options: DropOptions;
  /** A drag enters the next element before it leaves the last, so the two are counted. */
  readonly #depth = signal(0);

  constructor(host: XElement, options: DropOptions) {
    this.#options = options;
    host.addController({
      hostConnected: () => {
        this.#depth.value = 0;
        for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'])
          host.renderRoot.addEventListener(type, this);
      },
    });
  }

  /** Whether files are being held over it. Reactive. */
  get isActive(): boolean {
    return this.#depth.value > 0 && !this.#options.isDisabled();
  }

  handleEvent(event: DragEvent): void {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // Also while disabled, or the browser would leave the page to show the file.
    event.preventDefault();
    dataTransfer.dropEffect = this.#options.isDisabled() ? 'none' : 'copy';
    if (type === 'dragenter') this.#depth.value++;
    if (type === 'dragleave') this.#depth.value = Math.max(0, this.#depth.value - 1);
    if (type === 'drop') this.#drop(dataTransfer);
  }

  #drop({ items }: DataTransfer): void {
    this.#depth.value = 0;
    if (this.#options.isDisabled()) return;
    const files: File[] = [];
    const folders: File[] = [];
    for (const item of items) {
      const file = item.getAsFile();
      if (file) (item.webkitGetAsEntry()?.isDirectory ? folders : files).push(file);
    }
    this.#options.drop(files, folders);
  }
}
