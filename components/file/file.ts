import { isBrowser } from '../../src/form-associated/platform/imitation.js';
import { FormControl, LabelController, type FormValue } from '../../src/form-associated/index.js';
import type { FieldType, Validator } from '../../src/form/index.js';
import {
  computed,
  each,
  html,
  nothing,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { blankView } from '../shared/blank.js';
import { Announcer, unseenStyles } from '../shared/announcer.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { absorbDoubleClick } from '../shared/double-click.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { theme } from '../shared/styles/theme.js';
import { DropTarget } from './drop-target.js';
import { FileRules } from './file-rules.js';
import { identityOf, toFileList, toFiles, writeSize } from './files.js';
import { Previews } from './previews.js';
import { styles } from './styles.js';

/**
 * @summary Files that are picked or dropped, listed with previews, and sent with their form.
 * @tag x-file
 * @typedValue {File | File[] | null}
 * @slot prompt - The words in the drop zone.
 * @csspart zone - The area to click or to drop on.
 * @csspart notice - Says why something that was offered is not in the list.
 * @csspart list - The list of files.
 * @csspart file - One file in the list.
 * @csspart invalid-file - A file that breaks a limit.
 * @csspart preview - A file's thumbnail or icon.
 * @csspart name - A file's name.
 * @csspart size - A file's size.
 * @csspart problem - The limit that a file breaks.
 * @csspart remove - The button that removes a file.
 * @cssstate dragging - Files are being held over it.
 */
export class XFile extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, theme, unseenStyles, styles];
  static override properties: PropertyDeclarations = {
    files: { attribute: false },
    multiple: reflectedFlag,
    accept: reflectedText,
    capture: reflectedText,
    maxSize: { ...reflectedText, attribute: 'max-size' },
    maxFiles: { type: Number, attribute: 'max-files' },
  };

  /** Each pick or drop adds to the list, instead of replacing it. */
  declare multiple: boolean;
  /** The types allowed, as in `image/*,.pdf`. Unlike the native one, it is also a rule. */
  declare accept: string;
  /** `user` or `environment` asks a phone for that camera. */
  declare capture: string;
  /** The most that one file may hold: bytes, or text such as `2MB`. */
  declare maxSize: string;
  /** With `multiple`, the most files. */
  declare maxFiles: number | undefined;

  readonly #files = signal<readonly File[]>([]);
  readonly #fileList = computed(() => toFileList(this.#files.value));
  readonly #notice = signal('');
  readonly #labels = new LabelController(this);
  readonly #announcer = new Announcer();
  readonly #rules: FileRules = new FileRules(this, this.#labels);
  readonly #previews = new Previews(this, () => this.#files.value);
  readonly #dropTarget: DropTarget = new DropTarget(this, {
    isDisabled: () => this.isDisabled,
    drop: (files, folders) => this.#add(files, folders),
  });

  constructor() {
    super();
    // The inner input tells of a pick, which may change nothing. The host speaks for itself.
    this.intercept('input', (event) => {
      if (event.composedPath()[0] === this.control) event.stopImmediatePropagation();
    });
    this.addEventListener('click', (event) => {
      const isOwn = event.composedPath()[0] === this && !event.defaultPrevented;
      if (isOwn && navigator.userActivation?.isActive) this.showPicker();
    });
  }

  /** Always `file`. */
  get type(): 'file' {
    return 'file';
  }

  /** The files. It can be set to a `FileList`, an array or `null`. */
  get files(): FileList {
    return this.#fileList.value;
  }

  set files(files: FileList | readonly File[] | null | undefined) {
    this.typedValue = files;
  }

  /** As natively, a made-up path to the first file. It can only be emptied. */
  override get value(): string {
    const [first] = this.#files.value;
    return first ? `C:\\fakepath\\${first.name}` : '';
  }

  override set value(value: string | null | undefined) {
    if (!value) this.files = null;
    else if (value !== this.value) {
      const problem = `<${this.localName}> can only have its value emptied. Assign to "files".`;
      throw new DOMException(problem, 'InvalidStateError');
    }
  }

  /** An array of files if `multiple` is set, and otherwise a file or `null`. */
  override get typedValue(): unknown {
    return this.multiple ? [...this.#files.value] : (this.#files.value[0] ?? null);
  }

  override set typedValue(value: unknown) {
    const [files, before] = [toFiles(value), this.#files.peek()];
    // An app that echoes the files back changes nothing.
    if (files.length === before.length && files.every((file, at) => file === before[at])) return;
    this.#files.value = files;
    this.#notice.value = '';
  }

  /** Opens the browser's file chooser. It needs a click or a key press to have led to it. */
  showPicker(): void {
    if (this.isDisabled) return;
    this.performUpdate();
    this.#forgetPick();
    this.control!.showPicker();
  }

  protected override get control(): HTMLInputElement | null {
    return super.control as HTMLInputElement | null;
  }

  protected override get fieldType(): FieldType {
    return this.multiple ? 'list' : 'file';
  }

  /** With nothing chosen, a native input sends a nameless, empty file. */
  protected override get formValue(): FormValue {
    const files = this.#files.value;
    return files.length ? [...files] : new File([], '', { type: 'application/octet-stream' });
  }

  protected override get constraints(): Validator[] {
    return this.#rules.constraints(this.#files.value, this.message('requiredFile'));
  }

  protected override resetValue(): void {
    this.files = null;
    this.#notice.value = '';
  }

  protected override renderControl(): unknown {
    const files = this.#files.value;
    this.setState('dragging', this.#dropTarget.isActive);
    // The native input lies unseen over the zone, for its role, its keys and its chooser.
    return html`<div part="zone">
        <input
          id="control"
          part="control"
          type="file"
          accept=${this.accept || nothing}
          capture=${this.capture || nothing}
          ?multiple=${this.multiple}
          ?required=${this.required}
          ?disabled=${this.isDisabled}
          @click=${this.#forgetPick}
          @cancel=${() => this.requestUpdate()}
          @change=${() => this.#add([...this.control!.files!])}
        />
        ${icon(icons.upload)}
        <slot name="prompt">${this.#labels.get(this.multiple ? 'chooseFiles' : 'chooseFile')}</slot>
      </div>
      <div part="notice" ?hidden=${!this.#notice.value}>${this.#notice.value}</div>
      <ul part="list" role="list" ?hidden=${!files.length}>
        ${each(
          files,
          (file) => file,
          (file) => this.#renderFile(file),
        )}
      </ul>
      ${this.#announcer.render()}${blankView}`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // A screen reader says what the input holds. It gets a copy, since it empties its list in place.
    if (isBrowser()) this.control!.files = toFileList(this.#files.value);
  }

  #renderFile(file: File): unknown {
    const problem = this.#problemOf(file);
    return html`<li part=${problem ? 'file invalid-file' : 'file'}>
      <span part="preview">${this.#previews.render(file)}</span>
      <span class="text">
        <bdi part="name" translate="no">${file.name}</bdi>
        <bdi part="size">${writeSize(file.size, this.#labels.locale)}</bdi>
        ${problem ? html`<bdi part="problem">${problem}</bdi>` : nothing}
      </span>
      <button
        part="remove"
        type="button"
        aria-label=${this.#labels.get('remove', { name: file.name })}
        aria-description=${problem || nothing}
        ?disabled=${this.isDisabled}
        @click=${(event: MouseEvent) => this.#remove(file, event)}
        @keydown=${ignoreHeldEnter}
      >
        ${icon(icons.cross)}
      </button>
    </li>`;
  }

  #problemOf(file: File): string {
    return this.#rules.problemOf(file, this.#files.value.indexOf(file), {
      locale: this.locale,
      say: (key, parameters) => this.message(key, parameters),
    });
  }

  /** An input says nothing when the path that it holds is picked again, though the file changed. */
  #forgetPick(): void {
    this.control!.value = '';
  }

  #add(offered: File[], folders: File[] = []): void {
    const before = this.#files.value;
    const known = new Set(before.map(identityOf));
    // A single field takes what is offered in place of all it has, unless that is the same.
    const canRepeat = this.multiple || (before.length === 1 && offered.length === 1);
    const repeats = offered.filter((file) => canRepeat && known.has(identityOf(file)));
    const added = offered.filter((file) => !repeats.includes(file));
    if (added.length) this.edit(() => (this.files = this.multiple ? [...before, ...added] : added));

    this.#notice.value = [
      ...folders.map(({ name }) => this.#labels.get('folderRefused', { name })),
      ...repeats.map(({ name }) => this.#labels.get('fileAlreadyAdded', { name })),
    ].join(' ');
    this.#announcer.say([...this.#describe(added), this.#notice.value].join(' ').trim());
    this.requestUpdate();
    if (added.length) this.fire('input', 'change');
  }

  /** Says what was added, and what is wrong with any of it. */
  #describe(added: File[]): string[] {
    const [first, second] = added;
    if (!first) return [];
    if (!second) return [this.#labels.get('added', { name: first.name }), this.#problemOf(first)];
    const problems = added.flatMap((file) => {
      const problem = this.#problemOf(file);
      return problem ? `${file.name}: ${problem}` : [];
    });
    return [this.#labels.get('filesAdded', { count: added.length }), ...problems];
  }

  #remove(file: File, click: MouseEvent): void {
    absorbDoubleClick(click);
    const files = this.#files.value;
    const at = files.indexOf(file);
    const buttons = this.renderRoot.querySelectorAll<HTMLElement>('[part=remove]');
    (buttons[at + 1] ?? buttons[at - 1] ?? this).focus();
    this.#announcer.say(this.#labels.get('removed', { name: file.name }));
    this.commit(files.filter((other) => other !== file));
  }
}

/** Focus goes on to the next remove button, which a held key would press too. */
function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.repeat && event.key === 'Enter') event.preventDefault();
}
