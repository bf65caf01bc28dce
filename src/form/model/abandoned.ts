import type { FieldNode } from './field-node.js';
import { FormModel } from './form-model.js';

const abandoned = /* @__PURE__ */ new FinalizationRegistry<WeakRef<FieldNode>>((root) =>
  root.deref()?.walk((field) => field.removed()),
);

/**
 * A signal that a rule reads, such as the registry of rule names, keeps the fields alive.
 * This releases them once nothing holds the form. A component's end would be too soon, as its form
 * may still be submitting, and never comes on a server or for a discarded render.
 */
export function releaseWhenAbandoned<Form extends object>(form: Form): Form {
  if (form instanceof FormModel) abandoned.register(form, new WeakRef(form.root));
  return form;
}
