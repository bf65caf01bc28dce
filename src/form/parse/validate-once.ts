import type { Blueprint } from '../model/blueprint.js';
import { change } from '../model/change.js';
import type { FieldNode } from '../model/field-node.js';
import { FormIndex } from '../model/form-index.js';
import { message } from '../messages/messages.js';
import { setOwn, splitPath } from '../paths.js';
import { applySchema, type StandardSchema } from '../model/schema.js';
import { ParsedNode } from './parsed-node.js';
import type { ParseResult } from '../types.js';
import type { Untyped } from '../rules/validator.js';

interface Case {
  values: object;
  /** The paths under which something of the wrong shape was sent. */
  misfits: readonly string[];
  schema: StandardSchema | undefined;
  locale: string | undefined;
  /** Once the errors' paths and messages have this many characters, the rest are left out. */
  maxErrorLength: number;
}

function runningChecks(root: FieldNode): Promise<unknown>[] {
  const checks: Promise<unknown>[] = [];
  root.walk((field) => field.isPending && checks.push(field.settle()));
  return checks;
}

function errorsOf(root: FieldNode, maxLength: number): Record<string, string> {
  const errors = {};
  let length = 0;
  root.walk((field) => {
    if (length > maxLength || (field as ParsedNode).isInRefusedList) return;
    const error = field.parseError ?? field.errors[0];
    if (error === undefined) return;
    const { path } = field;
    length += path.length + error.length;
    setOwn(errors, path, error);
  });
  return errors;
}

/** Runs the rules as a form does, without the state that a form keeps current for its readers. */
export async function validateOnce(
  blueprint: Blueprint,
  { values, misfits, schema, locale, maxErrorLength }: Case,
): Promise<ParseResult<Untyped>> {
  const index = new FormIndex(blueprint, Boolean(schema), false);
  index.language.value = { locale };
  const root = change(() => {
    const root = new ParsedNode(index);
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

    const errors = errorsOf(root, maxErrorLength);
    return { success: !Object.keys(errors).length, values: root.snapshot(), errors };
  } finally {
    // Lets go of whatever outside signals the rules read.
    change(() => root.walk((field) => field.removed()));
  }
}
