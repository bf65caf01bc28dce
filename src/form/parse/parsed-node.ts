import { FieldNode } from '../model/field-node.js';
import { maxItemsOf, type Validator } from '../rules/validator.js';

/** A field whose value is read once and never changes, so its rules get plain data. */
export class ParsedNode extends FieldNode {
  readonly isConstant = true;

  override get value(): unknown {
    return this.content;
  }

  override get validators(): readonly Validator[] {
    return this.isInRefusedList ? [] : super.validators;
  }

  /** Whether a list around it has too many rows, which are then not validated. */
  get isInRefusedList(): boolean {
    const parent = this.parent as ParsedNode | undefined;
    return parent !== undefined && (parent.isInRefusedList || parent.#hasTooManyRows);
  }

  protected override createChild(place: string | number): FieldNode {
    return new ParsedNode(this.index, this, place);
  }

  /** Text has been read already, and what could not be read would be as slow a second time. */
  protected override coerce(value: unknown): unknown {
    return value;
  }

  get #hasTooManyRows(): boolean {
    const { length } = this.rows;
    // A limit that depends on a condition shows only in the result. A list's rules run before its rows'.
    return (
      length > 0 &&
      (length > maxItemsOf(this.rules) || this.issues.some(({ flag }) => flag === 'tooLong'))
    );
  }
}
