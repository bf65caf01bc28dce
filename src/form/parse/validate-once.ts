import type { Blueprint } from '../model/blueprint.js';
import { change } from '../model/change.js';
import { FieldNode } from '../model/field-node.js';
import { FormIndex } from '../model/form-index.js';
import { message } from '../messages/messages.js';
import { setOwn, splitPath } from '../paths.js';
import { applySchema, type StandardSchema } from '../model/schema.js';
import type { ParseResult } from '../types.js';
import type { Untyped } from '../rules/validator.js';

interface Case {
  values: object;
  /** The paths under which something of the wrong shape was sent. */
  misfits: readonly string[];
  schema: StandardSchema | undefined;
  locale: string | undefined;
}

function runningChecks(root: FieldNode): Promise<unknown>[] {
  const checks: Promise<unknown>[] = [];
  root.walk((field) => field.isPending && checks.push(field.settle()));
  return checks;
}

/** Runs the rules as a form does, without the state that a form keeps current for its readers. */
export async function validateOnce(
  blueprint: Blueprint,
  { values, misfits, schema, locale }: Case,
): Promise<ParseResult<Untyped>> {
  const index = new FormIndex(blueprint, Boolean(schema), false);
  index.language.value = { locale };
  const root = change(() => {
    const root = new FieldNode(index);
    root.assign(values);
    if (schema) applySchema(root, schema);
    return root;
  });

  try {
    for (const path of misfits) {
      const field = root.nearest(splitPath(path));
      const messages = [message('invalid', {}, locale, field.messages)];
      field.given.value = { messages, answersSubmit: false };
    }
    for (let checks; (checks = runningChecks(root)).length;) await Promise.all(checks);

    const errors = {};
    let success = true;
    root.walk((field) => {
      const error = field.parseError ?? field.errors[0];
      if (error === undefined) return;
      success = false;
      setOwn(errors, field.path, error);
    });
    return { success, values: root.snapshot(), errors };
  } finally {
    // Lets go of whatever outside signals the rules read.
    change(() => root.walk((field) => field.removed()));
  }
}
