import type { FormValue } from '../../../src/form-associated/index.js';
import type { PropertyDeclarations } from '../../../src/index.js';
import { reflectedText } from '../declarations.js';
import { likeNative } from '../like-native.js';
import { TextField } from './text-field.js';

/** A text field with the settings that mean nothing for a date or a code. */
export abstract class FreeTextField<
  Control extends HTMLInputElement | HTMLTextAreaElement,
> extends TextField<Control> {
  static override properties: PropertyDeclarations = {
    placeholder: reflectedText,
    autocomplete: reflectedText,
    dirName: reflectedText,
    minLength: { reflect: true, default: -1, converter: likeNative('input', 'minLength') },
    maxLength: { reflect: true, default: -1, converter: likeNative('input', 'maxLength') },
  };

  protected static override passedOn = [
    ...TextField.passedOn,
    'placeholder',
    'autocomplete',
    'minlength',
    'maxlength',
  ];

  /** Shown while it is empty. */
  declare placeholder: string;
  /** What the browser may fill in. `off` also keeps the text from being restored on going Back. */
  declare autocomplete: string;
  /** The name under which the direction of the text is sent. */
  declare dirName: string;
  /** The fewest characters. Unlike the native one, it also validates a value that a script set. */
  declare minLength: number;
  /** The most characters. Unlike the native one, it also validates a value that a script set. */
  declare maxLength: number;

  protected override get formValue(): FormValue {
    if (this.settings.slottedName || !this.dirName || !this.name) return super.formValue;
    const entries = new FormData();
    entries.append(this.fullName, this.value);
    const source = this.settings.has('dir') ? (this.control ?? this) : this;
    entries.append(this.dirName, source.matches(':dir(rtl)') ? 'rtl' : 'ltr');
    return entries;
  }
}
