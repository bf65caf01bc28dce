import type { LabelController } from '../../src/form-associated/index.js';
import {
  fileSize,
  fileType,
  maxLength,
  required,
  type Validator,
  type ValidatorContext,
} from '../../src/form/index.js';
import { computed } from '../../src/index.js';

interface FileSettings {
  readonly localName: string;
  required: boolean;
  multiple: boolean;
  accept: string;
  maxSize: string;
  maxFiles: number | undefined;
}

type FileRule = ReturnType<typeof fileType>;

/** Turns a host's attributes into the engine's validators. All reads are reactive. */
export class FileRules {
  readonly #host: FileSettings;
  readonly #labels: LabelController;
  readonly #forEachFile = computed(() => {
    const { accept, maxSize } = this.#host;
    return [
      ...this.#build('accept', accept, () => fileType(accept)),
      ...this.#build('max-size', maxSize, () => fileSize(maxSize.trim())),
    ];
  });
  /** The most files, if there is a limit. */
  readonly #limit = computed(() => {
    const { multiple, maxFiles } = this.#host;
    if (!multiple) return 1;
    return this.#build('max-files', maxFiles, () => maxLength(maxFiles!)).length
      ? maxFiles
      : undefined;
  });

  constructor(host: FileSettings, labels: LabelController) {
    this.#host = host;
    this.#labels = labels;
  }

  /** They check all of `files`, since the value of a single field shows only the first. */
  constraints(files: readonly File[], missing: string): Validator[] {
    const limit = this.#limit.value;
    const rules = [
      this.#host.required ? required(missing) : [],
      this.#forEachFile.value,
      limit === undefined ? [] : maxLength(limit, this.#tooMany),
    ];
    return rules.flat().map((rule) => {
      const check: Validator = (_, ...rest) => rule(files, ...rest);
      return Object.assign(check, { flag: rule.flag });
    });
  }

  /** Why a file, at this place in the list, cannot be sent, or `''`. */
  problemOf(file: File, index: number, context: Partial<ValidatorContext>): string {
    const problem = this.#forEachFile.value.map((rule) => rule(file, {}, context)).find(Boolean);
    return problem ?? (index >= (this.#limit.value ?? Infinity) ? this.#tooMany : '');
  }

  get #tooMany(): string {
    return this.#labels.get('tooManyFiles', { count: this.#limit.value });
  }

  /** As natively, the field goes on working without a setting that it cannot read. */
  #build(attribute: string, setting: unknown, create: () => FileRule): FileRule[] {
    try {
      return String(setting ?? '').trim() ? [create()] : [];
    } catch (cause) {
      const problem = `<${this.#host.localName}> cannot read its ${attribute}: ${(cause as Error).message}`;
      globalThis.reportError?.(new TypeError(problem, { cause }));
      return [];
    }
  }
}
