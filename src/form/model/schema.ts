import { derivation } from '../../signals/observer.js';
import { untrack } from '../../signals/graph.js';
import type { FieldNode } from './field-node.js';
import { Validation } from '../rules/validation.js';
import { isPromise, type Issue } from '../rules/validator.js';

interface SchemaResult {
  readonly issues?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[]
    | undefined;
}

/** The part of https://standardschema.dev that a form uses. Zod and Valibot schemas have it. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
  };
}

function toIssues({ issues = [] }: SchemaResult): Issue[] {
  return issues.map(({ message, path = [] }) => ({
    message,
    keys: path.map((step) => String(typeof step === 'object' ? step.key : step)),
  }));
}

/** Runs `schema` on all the values after each change, and hands its issues to their fields. */
export function applySchema(root: FieldNode, schema: StandardSchema): void {
  const validation = new Validation(root, () => {
    const result = schema['~standard'].validate(root.snapshot());
    return isPromise(result) ? Promise.resolve(result).then(toIssues) : toIssues(result);
  });
  root.addValidation(validation);
  validation.schedule();

  let previous: Iterable<FieldNode> = [];
  derivation(() => {
    const byField = new Map<FieldNode, string[]>();
    for (const { message, keys } of validation.issues) {
      if (!keys) continue;
      // Followed, since after a move the same path is another row.
      root.find(keys);
      const field = untrack(() => root.nearest(keys));
      if (!byField.get(field)?.push(message)) byField.set(field, [message]);
    }
    for (const field of previous) if (!byField.has(field)) field.schemaErrors!.value = undefined;
    for (const [field, messages] of byField) field.schemaErrors!.value = messages;
    previous = [...byField.keys()];
  });
}
